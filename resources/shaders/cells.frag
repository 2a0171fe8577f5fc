#version 150 core

in vec3 texel;
flat in vec4 colour;
in float light;

out vec4 fragment;

uniform sampler2DArray pictures;

// It discards nothing, so that hidden pixels fail the depth test before they are shaded.
void main() {
    fragment = vec4(texture(pictures, texel).rgb * colour.rgb * clamp(light, 0.08, 1.0), 1.0);
}
