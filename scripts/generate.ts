// Writes every generated file. With `--check`, fails if one is out of date.
import "./generate_kernels.ts";
import "./generate_manifest.ts";
import "./generate_public_names.ts";
