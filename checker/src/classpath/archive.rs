//! Class files in a zip archive: a jar or a jmod.

use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use rustc_hash::FxHashSet;
use zip::ZipArchive;
use zip::result::ZipError;

use super::{ClassPathError, Container, lock, read_bounded};

/// An open archive, of which only the directory has been read.
#[derive(Debug)]
pub(super) struct Archive {
    path: PathBuf,
    /// What precedes a class file's name: `classes/` in a jmod.
    prefix: &'static str,
    zip: Mutex<ZipArchive<BufReader<File>>>,
    /// The folders with a class in or below them. Archives need not have entries for folders.
    folders: FxHashSet<String>,
}

impl Archive {
    pub fn open(path: &Path, prefix: &'static str) -> Result<Archive, ClassPathError> {
        let file = File::open(path).map_err(|error| ClassPathError::unreadable(path, error))?;
        let zip = ZipArchive::new(BufReader::new(file)).map_err(|error| {
            ClassPathError::unreadable(path, format!("it is damaged or not an archive ({error})"))
        })?;
        let mut folders = FxHashSet::default();
        for mut name in zip.file_names().filter_map(|name| name.strip_prefix(prefix)?.strip_suffix(".class"))
        {
            while let Some((folder, _)) = name.rsplit_once('/')
                && !folders.contains(folder)
            {
                folders.insert(folder.to_owned());
                name = folder;
            }
        }
        Ok(Archive { path: path.to_owned(), prefix, zip: Mutex::new(zip), folders })
    }

    /// The entries of the manifest's `Class-Path` that exist (JAR File Specification, "Class-Path Attribute").
    pub fn linked_entries(&self) -> Result<Vec<PathBuf>, ClassPathError> {
        let Some((manifest, _)) = self.read("META-INF/MANIFEST.MF")? else { return Ok(Vec::new()) };
        let unfolded = String::from_utf8_lossy(&manifest).replace("\r\n", "\n").replace("\n ", "");
        let links = unfolded.lines().find_map(|line| line.strip_prefix("Class-Path:")).unwrap_or_default();
        let paths = links.split_whitespace().map(|link| self.path.with_file_name(link.replace("%20", " ")));
        Ok(paths.filter(|path| path.exists()).collect())
    }
}

impl Container for Archive {
    fn read(&self, file: &str) -> Result<Option<(Vec<u8>, &Path)>, ClassPathError> {
        let mut zip = lock(&self.zip);
        let entry = match zip.by_name(&format!("{}{file}", self.prefix)) {
            Err(ZipError::FileNotFound) => return Ok(None),
            entry => entry.map_err(|error| ClassPathError::damaged(&self.path, file, error))?,
        };
        let size = entry.size();
        let bytes =
            read_bounded(entry, size).map_err(|error| ClassPathError::damaged(&self.path, file, error))?;
        Ok(Some((bytes, &self.path)))
    }

    fn has_folder(&self, folder: &str) -> bool {
        self.folders.contains(folder)
    }
}
