// What every fragment shader starts with. SHADE_TABLES is defined while the game's own tables give the light.

in vec3 texel;
flat in vec4 colour;

uniform sampler2DArray pictures;

#ifdef SHADE_TABLES

in vec2 fromEye;

// As in stygian::Lighting and stygian::PictureLayers.
uniform float shadeByDistance[64];
uniform int shadeLayer;

vec4 surfaceIn(int shade, vec3 tint) {
    vec4 stored = texture(pictures, texel);
    int entry = 256 * shade + int(stored.r * 255.0 + 0.5);
    vec4 lookedUp = texelFetch(pictures, ivec3(entry & 63, entry >> 6, shadeLayer), 0);
    bool isIndex = stored.g > stored.a + 0.5;
    return isIndex ? lookedUp : vec4(stored.rgb * tint * (1.0 - float(shade) / 16.0), stored.a);
}

vec4 unlitSurface() {
    return surfaceIn(0, vec3(1.0));
}

vec4 litSurface() {
    return surfaceIn(int(shadeByDistance[min(int(4.0 * length(fromEye)), 63)]), colour.rgb);
}

#else

in float light;

vec4 unlitSurface() {
    return texture(pictures, texel);
}

vec4 litSurface() {
    return unlitSurface() * vec4(colour.rgb * clamp(light, 0.08, 1.0), 1.0);
}

#endif

// Premultiplied, as the surfaces are.
out vec4 fragment;
