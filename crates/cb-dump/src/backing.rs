//! The bytes of a file: mapped where that is possible, or else read.

use std::fs::File;
use std::io::Read;
use std::ops::Deref;
use std::path::Path;

use memmap2::Mmap;

use crate::{OpenError, limits};

pub enum Backing {
    Mapped(Mmap),
    Owned(Vec<u8>),
}

impl Backing {
    pub fn open(path: &Path) -> Result<Self, OpenError> {
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        if !metadata.is_file() || metadata.len() == 0 {
            return Self::read(file);
        }
        // SAFETY: the map is only ever read. It stays valid unless another process changes the file meanwhile, which
        // `DumpFile::open` tells its callers to prevent.
        #[allow(unsafe_code)]
        let map = unsafe { Mmap::map(&file) };
        map.map(Self::Mapped).or_else(|_| Self::read(file))
    }

    pub fn read(reader: impl Read) -> Result<Self, OpenError> {
        let mut bytes = Vec::new();
        reader.take(limits::STREAM_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        OpenError::check_limit(bytes.len(), limits::STREAM_BYTES, "bytes from a stream (save it as a file)")?;
        Ok(Self::Owned(bytes))
    }
}

impl Deref for Backing {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Mapped(map) => map,
            Self::Owned(bytes) => bytes,
        }
    }
}
