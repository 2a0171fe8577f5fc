#version 150 core

// The fields of stygian::Vertex.
in vec3 vertexPosition;
in vec3 vertexTexel;
in vec3 vertexAxis;
in vec2 vertexOffset;
in vec4 vertexColour;

out vec3 texel;
flat out vec4 colour;
out float light;
out vec2 fromEye;

// Qt3D supplies these three.
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform vec3 eyePosition;

uniform float pixelSize;
// The light that is lost with each tile of depth.
uniform float dimming;
// Below 1 it draws a mark towards the eye, clear of the face that it lies on, without moving it on the screen.
uniform float depthScale;

void main() {
    vec3 seen = mat3(viewMatrix) * (vertexPosition - eyePosition);
    if (vertexAxis == vec3(0.0)) {
        // The camera never rolls, so its x axis is level and billboards stay upright.
        seen.x += vertexOffset.x;
    } else {
        vec3 along = mat3(viewMatrix) * vertexAxis;
        vec3 across = cross(along, seen);
        across /= max(length(across), 1e-6);
        seen += (across * vertexOffset.x + along * vertexOffset.y) * pixelSize * -seen.z;
    }
    texel = vertexTexel;
    fromEye = vertexPosition.xy - eyePosition.xy;
    colour = vertexColour;
    light = 1.0 + dimming * (seen.z + 1.0);
    gl_Position = projectionMatrix * vec4(seen * depthScale, 1.0);
}
