//! Lists the files under `library/`, sorted by class name, for `src/library.rs` to embed.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Adds the binary name of each class under `folder`, whose package is `prefix`.
fn collect(folder: &Path, prefix: &str, classes: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            collect(&entry.path(), &format!("{name}."), classes)?;
        } else if let Some(class) = name.strip_suffix(".java") {
            classes.push(class.to_owned());
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=library");
    let mut classes = Vec::new();
    collect(Path::new("library"), "", &mut classes)?;
    classes.sort();
    let mut table = String::from("&[\n");
    for class in &classes {
        let simple = class.rsplit('.').next().unwrap_or(class);
        let path = format!("/library/{}.java", class.replace('.', "/"));
        let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))");
        writeln!(table, "({class:?}, \"{simple}.java\", {text}),")?;
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("library.rs"), table + "]")?;
    Ok(())
}
