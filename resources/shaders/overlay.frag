uniform float opacity;

void main() {
    vec4 picture = unlitSurface();
    fragment = (texel.z < 0.0 ? vec4(1.0) : picture) * vec4(colour.rgb, 1.0) * colour.a * opacity;
}
