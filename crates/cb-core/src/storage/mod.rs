//! Blocks at addresses: storage with holes, pointers that are followed with their type, and chains.
//!
//! ```
//! # use cb_core::{Addr31, ControlBlock};
//! use cb_core::storage::{Image, Stop, Storage};
//!
//! #[derive(ControlBlock)]
//! #[cb(view = Element, size = 8)]
//! struct ElementMap {
//!     #[cb(at = 0, to = Element)]
//!     next: Addr31,
//!     #[cb(at = 4)]
//!     count: u32,
//! }
//!
//! let storage = Image::new(0x1000, &[0x80, 0, 0x10, 8, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2]);
//! let second = storage.view_at::<Element>(0x1000)?.follow(Element::NEXT_LINK)?;
//! assert_eq!(second.get(Element::COUNT)?, 2);
//!
//! let mut chain = storage.chain(0x1000, Element::NEXT);
//! assert!(chain.by_ref().eq([0x1000, 0x1008]));
//! assert_eq!(chain.stop(), Some(Stop::Null));
//! # Ok::<(), cb_core::Error>(())
//! ```

mod chain;
mod image;
mod linkage;
mod located;

pub use chain::{Chain, Stop};
pub use image::Image;
pub use linkage::{DynLink, Linkage};
pub use located::Located;

use crate::{ControlBlock, Error};

/// Bytes by address, with holes: a dump, an emulator's memory or a live system. Implement [`read`](Self::read) alone.
pub trait Storage {
    /// Copies the bytes from `address` on into `buffer`, up to the first that is absent, and returns how many.
    fn read(&self, address: u64, buffer: &mut [u8]) -> usize;

    /// Fills `buffer` from `address` on, and returns whether every byte was there.
    #[inline]
    fn read_exact(&self, address: u64, buffer: &mut [u8]) -> bool {
        self.read(address, buffer) == buffer.len()
    }

    /// Reads a block's `bytes`, which start `prefix` bytes before `address`, going on past holes. Sets `present` to
    /// 1 for each byte that was read and 0 for the others, and returns how many were read.
    fn read_around_holes(&self, address: u64, prefix: usize, bytes: &mut [u8], present: &mut [u8]) -> usize {
        present.fill(0);
        let length = bytes.len().min(present.len());
        let (mut position, mut total) = (0, 0);
        while position < length {
            let count = address
                .checked_add_signed(position as i64 - prefix as i64)
                .map_or(0, |address| self.read(address, &mut bytes[position..length]).min(length - position));
            present[position..position + count].fill(1);
            total += count;
            position += count.max(1);
        }
        total
    }

    /// The block that a pointer holding `address` points at, with its prefix. It may be partial.
    ///
    /// # Errors
    ///
    /// [`Error::NoStorage`] if none of it is there.
    fn view_at<B: ControlBlock>(&self, address: u64) -> Result<Located<'_, B, Self>, Error>
    where
        Self: Sized,
    {
        Located::read(self, address)
    }

    /// The addresses of the blocks from `start` on, each found by the `link` field of the one before.
    fn chain<L: Linkage>(&self, start: u64, link: L) -> Chain<'_, Self, L>
    where
        Self: Sized,
    {
        Chain::new(self, start, link)
    }
}

/// Lets a `&dyn Storage` be passed on as storage, and so use every method.
impl<S: Storage + ?Sized> Storage for &S {
    #[inline]
    fn read(&self, address: u64, buffer: &mut [u8]) -> usize {
        (**self).read(address, buffer)
    }

    #[inline]
    fn read_exact(&self, address: u64, buffer: &mut [u8]) -> bool {
        (**self).read_exact(address, buffer)
    }
}
