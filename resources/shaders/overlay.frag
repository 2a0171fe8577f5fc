#version 150 core

in vec3 texel;
flat in vec4 colour;

// Premultiplied.
out vec4 fragment;

uniform sampler2DArray pictures;
uniform float opacity;

void main() {
    vec4 picture = texture(pictures, texel);
    fragment = (texel.z < 0.0 ? vec4(1.0) : picture) * vec4(colour.rgb, 1.0) * colour.a * opacity;
}
