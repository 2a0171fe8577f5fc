void main() {
    fragment = litSurface();
}
