/** glTF 2.0, through jgltf: in metres, with Y up. */
package amalgam.internal.format.gltf;
