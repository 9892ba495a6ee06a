//! Runs the `jref` binary in a folder of its own.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A temporary folder with some files.
pub struct Folder(TempDir);

/// How a process ended.
#[derive(Debug)]
pub struct Done {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    /// A folder with each text at its relative path.
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// `jref`, to be run here with the words of `line` as its arguments. Add any that has a space with `arg`.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_jref"));
        command.current_dir(self.path()).args(line.split_whitespace());
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    /// Runs `jref` here, with no input.
    pub fn jref(&self, line: &str) -> Done {
        finish(&mut self.command(line), "")
    }
}

/// Runs `jref` in an empty folder.
pub fn jref(line: &str) -> Done {
    Folder::with(&[]).jref(line)
}

/// Runs any command to its end, with this input.
pub fn finish(command: &mut Command, stdin: &str) -> Done {
    let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = spawned.unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The process need not read all of it.
        scope.spawn(move || input.write_all(stdin.as_bytes()).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let status =
        output.status.code().unwrap_or_else(|| panic!("{command:?} was killed: {}", text(&output.stderr)));
    Done { status, stdout: text(&output.stdout), stderr: text(&output.stderr) }
}

impl Done {
    /// Fails the test, and shows the output, unless the process ended with `status`.
    #[track_caller]
    pub fn exits(self, status: i32) -> Done {
        assert_eq!(self.status, status, "stdout: {}\nstderr: {}", self.stdout, self.stderr);
        self
    }

    /// Fails the test unless standard error has `words`.
    #[track_caller]
    pub fn says(self, words: &str) -> Done {
        assert!(self.stderr.contains(words), "`{words}` is not in: {}", self.stderr);
        self
    }

    /// Standard output, which must be one JSON object of version 1.
    #[track_caller]
    pub fn json(&self) -> Value {
        let json: Value =
            serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"));
        assert_eq!(json["version"], 1);
        json
    }
}

/// A Java program, `class Main`, with these statements in its `main`.
pub fn java_main(statements: &str) -> Folder {
    let text = format!(
        "class Main {{\n    public static void main(String[] args) throws Exception {{\n{statements}\n    }}\n}}\n"
    );
    Folder::with(&[("Main.java", &text)])
}

/// The files at and below a folder of the repository, in order of their names.
pub fn files_under(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_under(path) } else { vec![path] }).collect()
}
