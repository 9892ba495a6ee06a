//! Class files in a JDK's `lib/modules`, the "jimage" format.
//!
//! The file is a header, a perfect hash table in two columns, the locations that the table points to,
//! their strings, and the contents. A look-up reads a few bytes of each, so nothing is loaded up front.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use flate2::read::ZlibDecoder;
use rustc_hash::FxHashMap;

use super::{ClassPathError, Container, MAX_CLASS_SIZE, lock, read_bounded};

const MAGIC: u32 = 0xCAFE_DADA;
const HEADER_SIZE: u64 = 28;
const HASH_MULTIPLIER: u32 = 0x0100_0193;
const COMPRESSION_HEADER_SIZE: usize = 29;
/// Enough for every attribute of a location at its widest.
const MAX_LOCATION_SIZE: u64 = 80;

/// The modules that have classes in a package, or none if there is no such folder.
type Modules = Option<Arc<[String]>>;

/// An open image. The numbers are where its sections start.
#[derive(Debug)]
pub(super) struct Image {
    path: PathBuf,
    file: File,
    size: u64,
    big_endian: bool,
    table_length: u32,
    locations: u64,
    strings: u64,
    contents: u64,
    packages: Mutex<FxHashMap<String, Modules>>,
}

/// One resource. The parts of its name are offsets into the strings.
struct Location {
    name: [u64; 4],
    offset: u64,
    compressed_size: u64,
    size: u64,
}

fn damaged() -> io::Error {
    io::Error::other("the module image is damaged")
}

fn hash(name: &str, seed: u32) -> u32 {
    name.bytes().fold(seed, |hash, byte| hash.wrapping_mul(HASH_MULTIPLIER) ^ u32::from(byte)) & 0x7FFF_FFFF
}

impl Image {
    pub fn open(path: &Path) -> Result<Image, ClassPathError> {
        Image::read_header(path).map_err(|error| ClassPathError::unreadable(path, error))
    }

    fn read_header(path: &Path) -> io::Result<Image> {
        let file = File::open(path)?;
        let mut image = Image {
            path: path.to_owned(),
            size: file.metadata()?.len(),
            file,
            big_endian: false,
            table_length: 0,
            locations: 0,
            strings: 0,
            contents: 0,
            packages: Mutex::default(),
        };
        image.big_endian = image.word_at(0)? != MAGIC;
        if image.word_at(0)? != MAGIC || image.word_at(4)? >> 16 != 1 {
            return Err(io::Error::other("it is not a module image of version 1"));
        }
        image.table_length = image.word_at(16)?;
        image.locations = HEADER_SIZE + 8 * u64::from(image.table_length);
        image.strings = image.locations + u64::from(image.word_at(20)?);
        image.contents = image.strings + u64::from(image.word_at(24)?);
        if image.table_length == 0 || image.contents > image.size || image.modules("java/lang")?.is_none() {
            return Err(damaged());
        }
        Ok(image)
    }

    fn bytes_at(&self, offset: u64, length: u64) -> io::Result<Vec<u8>> {
        if length > MAX_CLASS_SIZE || offset.saturating_add(length) > self.size {
            return Err(damaged());
        }
        let mut bytes = vec![0; length as usize];
        read_exact_at(&self.file, &mut bytes, offset)?;
        Ok(bytes)
    }

    fn word(&self, bytes: &[u8]) -> io::Result<u32> {
        let bytes = *bytes.first_chunk().ok_or_else(damaged)?;
        Ok(if self.big_endian { u32::from_be_bytes(bytes) } else { u32::from_le_bytes(bytes) })
    }

    fn word_at(&self, offset: u64) -> io::Result<u32> {
        self.word(&self.bytes_at(offset, 4)?)
    }

    /// The string at `offset`, cut off after `limit` bytes.
    fn string(&self, offset: u64, limit: usize) -> io::Result<String> {
        let start = self.strings.saturating_add(offset);
        let bytes = self.bytes_at(start, self.contents.saturating_sub(start).min(limit as u64))?;
        Ok(String::from_utf8_lossy(bytes.split(|&byte| byte == 0).next().unwrap_or_default()).into_owned())
    }

    /// The only resource that can be called `name`. The first column gives its row, or a seed to hash again with.
    fn candidate(&self, name: &str) -> io::Result<Option<Location>> {
        let row_for = |seed| u64::from(hash(name, seed) % self.table_length);
        let row = match self.word_at(HEADER_SIZE + 4 * row_for(HASH_MULTIPLIER))? as i32 {
            0 => return Ok(None),
            seed @ 1.. => row_for(seed as u32),
            row => !row as u64,
        };
        let offset = self.word_at(HEADER_SIZE + 4 * (u64::from(self.table_length) + row))?;
        self.location(offset.into()).map(Some)
    }

    /// Each attribute is a byte with its kind and width, then a big-endian number. Kind 0 ends them.
    fn location(&self, offset: u64) -> io::Result<Location> {
        let bytes = self.bytes_at(self.locations + offset, MAX_LOCATION_SIZE)?;
        let (mut rest, mut attributes) = (bytes.as_slice(), [0; 32]);
        while let [tag @ 8..=u8::MAX, tail @ ..] = rest {
            let (number, tail) = tail.split_at_checked(usize::from(tag & 7) + 1).ok_or_else(damaged)?;
            attributes[usize::from(tag >> 3)] = number.iter().fold(0, |n, &byte| n << 8 | u64::from(byte));
            rest = tail;
        }
        let [_, module, parent, base, extension, offset, compressed_size, size, ..] = attributes;
        Ok(Location { name: [module, parent, base, extension], offset, compressed_size, size })
    }

    /// The contents of the resource `/module/parent/base.extension`.
    fn resource(&self, name: &str) -> io::Result<Option<Vec<u8>>> {
        let Some(location) = self.candidate(name)? else { return Ok(None) };
        let mut found = String::new();
        for (offset, (before, after)) in
            location.name.into_iter().zip([("/", "/"), ("", "/"), ("", ""), (".", "")])
        {
            let part = self.string(offset, name.len() + 1)?;
            if !part.is_empty() {
                found.extend([before, &part, after]);
            }
            if !name.starts_with(&found) {
                return Ok(None);
            }
        }
        if found == name { self.contents_of(&location).map(Some) } else { Ok(None) }
    }

    fn contents_of(&self, location: &Location) -> io::Result<Vec<u8>> {
        let start = self.contents.saturating_add(location.offset);
        if location.compressed_size == 0 {
            return self.bytes_at(start, location.size);
        }
        let bytes = self.bytes_at(start, location.compressed_size)?;
        let (header, body) = bytes.split_at_checked(COMPRESSION_HEADER_SIZE).ok_or_else(damaged)?;
        match self.string(self.word(&header[20..])?.into(), 64)?.as_str() {
            "zip" => read_bounded(ZlibDecoder::new(body), location.size),
            other => Err(io::Error::other(format!(
                "the image is compressed with `{other}`, and only `zip` is read"
            ))),
        }
    }

    /// The resource `/packages/P` has two words for each module with that folder: "is empty", and its name.
    fn modules(&self, folder: &str) -> io::Result<Modules> {
        if let Some(known) = lock(&self.packages).get(folder) {
            return Ok(known.clone());
        }
        let entries = self.resource(&format!("/packages/{}", folder.replace('/', ".")))?;
        let names = |entries: Vec<u8>| {
            let with_classes = entries.chunks_exact(8).filter(|entry| entry[..4] == [0; 4]);
            with_classes.map(|entry| self.string(self.word(&entry[4..])?.into(), 256)).collect()
        };
        let modules: Modules = entries.map(names).transpose()?;
        lock(&self.packages).insert(folder.to_owned(), modules.clone());
        Ok(modules)
    }

    fn class_file(&self, file: &str) -> io::Result<Option<Vec<u8>>> {
        let Some((folder, _)) = file.rsplit_once('/') else { return Ok(None) };
        let Some(modules) = self.modules(folder)? else { return Ok(None) };
        modules.iter().find_map(|module| self.resource(&format!("/{module}/{file}")).transpose()).transpose()
    }
}

impl Container for Image {
    fn read(&self, file: &str) -> Result<Option<(Vec<u8>, &Path)>, ClassPathError> {
        let bytes =
            self.class_file(file).map_err(|error| ClassPathError::damaged(&self.path, file, error))?;
        Ok(bytes.map(|bytes| (bytes, self.path.as_path())))
    }

    /// A damaged entry counts as present. Reading a class from that package then reports the damage.
    fn has_folder(&self, folder: &str) -> bool {
        !matches!(self.modules(folder), Ok(None))
    }
}

#[cfg(unix)]
fn read_exact_at(file: &File, bytes: &mut [u8], offset: u64) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, bytes, offset)
}

#[cfg(not(unix))]
fn read_exact_at(mut file: &File, bytes: &mut [u8], offset: u64) -> io::Result<()> {
    use std::io::{Read, Seek};
    static POSITION: Mutex<()> = Mutex::new(());
    let _guard = lock(&POSITION);
    file.seek(io::SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}
