//! `wasm-bindgen --target web --no-typescript`, without the rest of that command, which takes far
//! longer to compile. scripts/toolchain.sh builds this where the command itself is not to be had.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args_os().skip(1));
    let [module, folder] = arguments.as_slice() else {
        return Err("usage: bindgen FILE.wasm FOLDER".into());
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.omit_default_module_path(false);
    Ok(bindgen.generate(folder)?)
}
