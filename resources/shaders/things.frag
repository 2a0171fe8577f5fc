#version 150 core

in vec3 texel;
flat in vec4 colour;
in float light;

out vec4 fragment;

uniform sampler2DArray pictures;

void main() {
    vec4 premultiplied = texture(pictures, texel);
    if (premultiplied.a < 0.5) {
        discard;
    }
    fragment = vec4(premultiplied.rgb / premultiplied.a * colour.rgb * clamp(light, 0.08, 1.0), 1.0);
}
