//! Opening a file and telling what it is.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use crate::backing::Backing;
use crate::space::{Segment, SpaceBuilder};
use crate::{Dump, Format, OpenError, SpaceId, Warning, listing, zos};

/// Files that would otherwise pass for raw images.
const WRAPPERS: &[(&[u8], &str)] = &[
    (b"\x1F\x8B\x08", "a gzip file"),
    (b"PK\x03\x04", "a zip archive"),
    (b"\xFD7zXZ\0", "an xz file"),
    (b"\x28\xB5\x2F\xFD", "a zstd file"),
    (b"7z\xBC\xAF\x27\x1C", "a 7z archive"),
    (b"BZh91AY", "a bzip2 file"),
    (b"%PDF-", "a PDF document"),
];

/// How to read a file, where the defaults will not do.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) format: Option<Format>,
    pub(crate) base: Option<u64>,
}

impl Options {
    /// Reads the file in this format instead of recognising one.
    #[must_use]
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// The address of the first byte, for formats without addresses of their own. The default is 0.
    #[must_use]
    pub fn base(self, address: u64) -> Self {
        Self { base: Some(address), ..self }
    }

    pub(crate) fn allows(&self, format: Format) -> bool {
        self.format.is_none_or(|wanted| wanted == format)
    }
}

/// A file of one or more dumps.
#[derive(Debug)]
pub struct DumpFile {
    pub(crate) format: Format,
    /// Never empty.
    pub(crate) dumps: Vec<Dump>,
    pub(crate) warnings: Vec<Warning>,
}

impl DumpFile {
    /// Opens a file and recognises its format.
    ///
    /// The file is mapped into memory, not read, so nothing may change or shorten it while it is open.
    ///
    /// # Errors
    ///
    /// An [`OpenError`] that names the cause.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, OpenError> {
        Self::open_with(path, &Options::default())
    }

    /// Like [`open`](Self::open), with options.
    ///
    /// # Errors
    ///
    /// An [`OpenError`] that names the cause.
    pub fn open_with(path: impl AsRef<Path>, options: &Options) -> Result<Self, OpenError> {
        Self::new(Backing::open(path.as_ref())?, options)
    }

    /// Reads a dump from a stream, to its end.
    ///
    /// # Errors
    ///
    /// An [`OpenError`] that names the cause.
    pub fn from_reader(reader: impl Read, options: &Options) -> Result<Self, OpenError> {
        Self::new(Backing::read(reader)?, options)
    }

    /// Reads a dump that is in memory already.
    ///
    /// # Errors
    ///
    /// An [`OpenError`] that names the cause.
    pub fn from_bytes(bytes: Vec<u8>, options: &Options) -> Result<Self, OpenError> {
        Self::new(Backing::Owned(bytes), options)
    }

    fn new(bytes: Backing, options: &Options) -> Result<Self, OpenError> {
        if bytes.is_empty() {
            return Err(OpenError::Empty);
        }
        let file = match options.format {
            Some(Format::Raw) => Self::raw(Format::Raw, bytes, options)?,
            Some(Format::ZosBinary) => zos::read(bytes)?,
            None if zos::recognises(&bytes) => zos::read(bytes)?,
            _ => {
                if let Some((_, name)) = WRAPPERS.iter().find(|(magic, _)| bytes.starts_with(magic)) {
                    return Err(OpenError::Wrapped(name));
                }
                match listing::read(&bytes, options)? {
                    Some(file) => file,
                    None => Self::raw(Format::Raw, bytes, options)?,
                }
            }
        };
        if options.base.is_some() && file.format.has_addresses() {
            return Err(OpenError::NeedlessBase);
        }
        Ok(file)
    }

    /// One run of bytes at the base address.
    pub(crate) fn raw(format: Format, bytes: Backing, options: &Options) -> Result<Self, OpenError> {
        let mut space = SpaceBuilder::new(SpaceId::Only);
        space.push(Segment::linear(options.base.unwrap_or(0), 0, bytes.len()).ok_or(OpenError::BaseTooHigh)?)?;
        let dump = Dump { title: None, time: None, spaces: vec![space.finish(&Arc::new(bytes))?] };
        Ok(Self { format, dumps: vec![dump], warnings: Vec::new() })
    }

    /// The file's format.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The dumps, in the file's order. There is at least one.
    pub fn dumps(&self) -> &[Dump] {
        &self.dumps
    }

    /// The first dump, which is usually the only one.
    pub fn first(&self) -> &Dump {
        &self.dumps[0]
    }

    /// Damage that was found and read around. Show these to your users.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}
