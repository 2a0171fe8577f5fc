void main() {
    vec4 surface = litSurface();
    if (surface.a < 0.5) {
        discard;
    }
    fragment = vec4(surface.rgb / surface.a, 1.0);
}
