//! Signatures of compiled classes, read on demand from folders, jars and a JDK.

pub mod absent;
mod archive;
mod class_file;
mod error;
mod folder;
mod image;
mod jdk;
mod jmods;
mod outline;
mod signature;
#[cfg(test)]
mod tests;

use std::fmt::Debug;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use jref_spec::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};

use archive::Archive;
pub use error::ClassPathError;
use folder::Folder;
pub use jdk::Jdk;
pub use signature::{Base, ClassSignature, Descriptor, FieldSignature, MethodSignature};

/// The largest class file that is read, in bytes.
const MAX_CLASS_SIZE: u64 = 64 << 20;

/// A place that holds class files. Its names have slashes: `java/lang/Object.class`, `java/lang`.
trait Container: Debug + Send + Sync {
    /// The bytes of `file`, and the path to blame if they are damaged.
    fn read(&self, file: &str) -> Result<Option<(Vec<u8>, &Path)>, ClassPathError>;

    /// Whether `folder` exists.
    fn has_folder(&self, folder: &str) -> bool;
}

type Lookup = Result<Option<Arc<ClassSignature>>, ClassPathError>;

/// The places to look for compiled classes, in order, and what has been found so far.
#[derive(Debug)]
pub struct ClassPath {
    containers: Vec<Box<dyn Container>>,
    has_jdk: bool,
    classes: Mutex<FxHashMap<Symbol, Arc<OnceLock<Lookup>>>>,
    packages: Mutex<FxHashMap<String, bool>>,
}

impl ClassPath {
    /// Opens `entries` (folders, jars, or `folder/*` for the jars in a folder), and after them the JDK.
    ///
    /// A jar is followed by what its manifest's `Class-Path` names.
    pub fn open(entries: &[PathBuf], jdk: Option<Jdk>) -> Result<ClassPath, ClassPathError> {
        let mut containers: Vec<Box<dyn Container>> = Vec::new();
        let mut pending: Vec<PathBuf> = entries.iter().rev().cloned().collect();
        let mut seen = FxHashSet::default();
        while let Some(entry) = pending.pop() {
            if entry.file_name().is_some_and(|name| name == "*") {
                let parent = entry.parent().filter(|parent| !parent.as_os_str().is_empty());
                pending.extend(folder::files_in(parent.unwrap_or(Path::new(".")), "jar")?.into_iter().rev());
                continue;
            }
            // As for `java`, an empty entry is the current folder.
            let entry = if entry.as_os_str().is_empty() { PathBuf::from(".") } else { entry };
            if !seen.insert(entry.canonicalize().map_err(|error| ClassPathError::unreadable(&entry, error))?)
            {
                continue;
            }
            if entry.is_dir() {
                containers.push(Box::new(Folder(entry)));
            } else {
                let jar = Archive::open(&entry, "")?;
                pending.extend(jar.linked_entries()?.into_iter().rev());
                containers.push(Box::new(jar));
            }
        }
        if let Some(jdk) = &jdk {
            containers.extend(jdk.open()?);
        }
        Ok(ClassPath {
            containers,
            has_jdk: jdk.is_some(),
            classes: Mutex::default(),
            packages: Mutex::default(),
        })
    }

    /// The first class of this binary name. Each is read once.
    pub fn class(&self, binary: Symbol) -> Result<Option<Arc<ClassSignature>>, ClassPathError> {
        let slot = Arc::clone(lock(&self.classes).entry(binary).or_default());
        slot.get_or_init(|| self.load(binary)).clone()
    }

    fn load(&self, binary: Symbol) -> Lookup {
        let file = binary.as_str().replace('.', "/") + ".class";
        for container in &self.containers {
            let Some((bytes, path)) = container.read(&file)? else { continue };
            let class =
                class_file::read(&bytes).map_err(|reason| ClassPathError::damaged(path, &file, reason))?;
            if class.name == binary {
                return Ok(Some(Arc::new(class)));
            }
            // A file system that ignores case finds `List.class` when asked for `list.class`.
            if class.name.as_str().to_lowercase() != binary.as_str().to_lowercase() {
                return Err(ClassPathError::damaged(
                    path,
                    &file,
                    format!("it holds the class `{}`", class.name),
                ));
            }
        }
        Ok(None)
    }

    /// Whether `package` exists, or a package below it does.
    pub fn has_package(&self, package: &str) -> bool {
        if let Some(&known) = lock(&self.packages).get(package) {
            return known;
        }
        let folder = package.replace('.', "/");
        let found = self.containers.iter().any(|container| container.has_folder(&folder));
        lock(&self.packages).insert(package.to_owned(), found);
        found
    }

    /// Whether the path ends in a JDK.
    pub fn has_jdk(&self) -> bool {
        self.has_jdk
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Reads to the end, but no further than a class file may be long. `size` is only a hint.
fn read_bounded(reader: impl Read, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(size.min(1 << 20) as usize);
    if reader.take(MAX_CLASS_SIZE + 1).read_to_end(&mut bytes)? as u64 > MAX_CLASS_SIZE {
        return Err(io::Error::other(format!("it is larger than the limit of {} MiB", MAX_CLASS_SIZE >> 20)));
    }
    Ok(bytes)
}
