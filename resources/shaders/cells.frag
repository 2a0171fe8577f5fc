// It discards nothing, so that hidden pixels fail the depth test before they are shaded.
void main() {
    fragment = vec4(litSurface().rgb, 1.0);
}
