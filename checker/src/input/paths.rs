//! Which files a list of paths means, and in which dialect.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use jref_spec::SourceFile;
use jref_spec::dialect::Dialect;
use rustc_hash::FxHashSet;

use super::InputError;

/// Something to read.
pub(super) enum Input {
    Standard,
    /// A path, and the size that the system reports.
    File(PathBuf, u64),
}

impl Input {
    pub fn name(&self) -> String {
        match self {
            Input::Standard => SourceFile::STANDARD_INPUT.into(),
            Input::File(path, _) => path.display().to_string(),
        }
    }
}

pub(super) fn find(
    paths: &[impl AsRef<Path>],
    dialect: Option<Dialect>,
    notes: &mut Vec<String>,
) -> Result<Vec<Input>, InputError> {
    if paths.is_empty() {
        return Err(InputError::NoPaths);
    }
    let mut search = Search { dialect, notes, inputs: Vec::new(), files: FxHashSet::default() };
    for path in paths {
        search.named(path.as_ref())?;
    }
    Ok(search.inputs)
}

struct Search<'a> {
    dialect: Option<Dialect>,
    notes: &'a mut Vec<String>,
    inputs: Vec<Input>,
    /// The true paths of the inputs.
    files: FxHashSet<PathBuf>,
}

impl Search<'_> {
    fn named(&mut self, path: &Path) -> Result<(), InputError> {
        if path == Path::new("-") {
            if self.files.insert(path.into()) {
                self.inputs.push(Input::Standard);
            }
            return Ok(());
        }
        let metadata = fs::metadata(path).map_err(unreadable(path))?;
        if !metadata.is_dir() {
            self.file(path.into(), None, metadata.len());
        } else if self.folder(path, &mut FxHashSet::default())? == 0 {
            return Err(InputError::NoSources {
                path: path.display().to_string(),
                extensions: extensions(self.dialect),
            });
        }
        Ok(())
    }

    /// Takes a file once. Working out its true path costs a system call for each component, so `known` may give it.
    fn file(&mut self, path: PathBuf, known: Option<PathBuf>, size: u64) {
        if self.files.insert(known.or_else(|| fs::canonicalize(&path).ok()).unwrap_or_else(|| path.clone())) {
            self.inputs.push(Input::File(path, size));
        }
    }

    /// Takes the source files at and below a folder, and counts them. Hidden entries are passed over: they
    /// are version control, editors' locks and the `._A.java` of macOS.
    fn folder(&mut self, folder: &Path, seen: &mut FxHashSet<PathBuf>) -> Result<usize, InputError> {
        let true_folder = fs::canonicalize(folder).map_err(unreadable(folder))?;
        if !seen.insert(true_folder.clone()) {
            self.notes.push(format!(
                "{} leads to a folder that is already read, and is passed over",
                folder.display()
            ));
            return Ok(0);
        }
        let entries =
            fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
        let mut names: Vec<_> = entries.map_err(unreadable(folder))?;
        names.sort();
        let mut count = 0;
        for name in names.iter().filter(|name| !name.as_encoded_bytes().starts_with(b".")) {
            let path = folder.join(name);
            let is_source = dialect_of(&path).is_some_and(|found| {
                self.dialect.is_none_or(|wanted| wanted.extension() == found.extension())
            });
            match fs::metadata(&path) {
                Ok(metadata) if metadata.is_dir() => count += self.folder(&path, seen)?,
                Ok(metadata) if is_source && metadata.is_file() => {
                    count += 1;
                    let known = (!path.is_symlink()).then(|| true_folder.join(name));
                    self.file(path, known, metadata.len());
                }
                // A broken link matters only if it was meant to be source. Any other fault may hide a folder.
                Err(error) if is_source || !path.is_symlink() => return Err(unreadable(&path)(error)),
                _ => {}
            }
        }
        Ok(count)
    }
}

fn unreadable(path: &Path) -> impl Fn(io::Error) -> InputError {
    |error| InputError::Unreadable { path: path.display().to_string(), error }
}

fn dialect_of(path: &Path) -> Option<Dialect> {
    Dialect::of_extension(path.extension()?.to_str()?)
}

/// The extensions of a dialect, or of all, in words.
pub(super) fn extensions(dialect: Option<Dialect>) -> String {
    dialect.map_or(".java, .javas, .jm or .mocha".into(), |dialect| format!(".{}", dialect.extension()))
}

/// The one dialect of the inputs' extensions.
pub(super) fn common_dialect(inputs: &[Input]) -> Result<Dialect, InputError> {
    let mut first: Option<(&Input, Dialect)> = None;
    for input in inputs {
        let Input::File(path, _) = input else { continue };
        let dialect = dialect_of(path).ok_or_else(|| InputError::UnknownDialect { path: input.name() })?;
        let (earlier, expected) = *first.get_or_insert((input, dialect));
        if dialect != expected {
            return Err(InputError::MixedDialects {
                first: (earlier.name(), expected),
                second: (input.name(), dialect),
            });
        }
    }
    Ok(first.map_or(Dialect::Java, |(_, dialect)| dialect))
}
