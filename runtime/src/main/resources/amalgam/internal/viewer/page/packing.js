// Reads the bytes and the numbers that JSON holds in Base64.

/** @param {string} base64 */
export function decoded(base64) {
    const text = atob(base64);
    return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)).buffer;
}

/** @param {string} base64 */
export function floats(base64) {
    return new Float32Array(decoded(base64));
}
