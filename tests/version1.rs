//! What people have stored must open in every later release. Add to `version1/`, and never edit it.
//!
//! Each `NAME.txt` and `NAME.link` there gives the field, variables and basis in `NAME.json`.

use serde_json::Value;
use std::path::Path;
use std::process::Command;

#[test]
fn stored_files_and_links_open_to_the_same_result() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/version1");
    let mut files = Vec::from_iter(folder.read_dir().unwrap().map(|entry| entry.unwrap().path()));
    files.retain(|file| file.extension().is_some_and(|extension| extension != "json"));
    assert!(files.len() >= 12);
    for file in files {
        let output = Command::new(env!("CARGO_BIN_EXE_fanwalk"))
            .args(["walk", "--json"])
            .arg(&file)
            .output()
            .unwrap();
        assert!(output.status.success(), "{file:?}: {}", String::from_utf8_lossy(&output.stderr));
        let stored = std::fs::read(file.with_extension("json")).unwrap();
        let [found, expected] =
            [output.stdout, stored].map(|bytes| serde_json::from_slice::<Value>(&bytes).unwrap());
        for key in ["field", "vars", "basis"] {
            assert_eq!(found[key], expected[key], "{file:?}");
        }
    }
}
