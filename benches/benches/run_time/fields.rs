//! Reading and writing an LDA. Every contender starts from a slice, checks its length and keeps the same semantics.

use std::hint::black_box;
use std::io::Cursor;

use binrw::BinRead;
use cb_benches::{Goal, report};
use cb_dump::areas::Addr31;
use cb_dump::areas::mvs::lda::{Lda, Ldaflgs};
use deku::prelude::*;
use zerocopy::big_endian::{I32, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};

use crate::{noise, race};

const SIZE: usize = 496;
const BLOCKS: usize = 64;
const PASSES: usize = 100;

#[derive(FromBytes, IntoBytes, KnownLayout, Immutable)]
#[repr(C)]
struct Zero {
    before: [u8; 0x40],
    size: I32,
    between: [u8; 0x74],
    ascb: U32,
    more: [u8; 8],
    flags: u8,
    spare: [u8; 7],
    requested: I32,
    after: [u8; 0x120],
}

binary_layout::binary_layout!(layout, BigEndian, {
    before: [u8; 0x40], size: i32, between: [u8; 0x74], ascb: u32, more: [u8; 8], flags: u8, spare: [u8; 7],
    requested: i32, after: [u8; 0x120],
});

/// The parsers decode a whole block, so they get the LDA as its map has it: words, with two flag bytes.
macro_rules! parsed {
    ($($before:ident)*; $($between:ident)*; $($after:ident)*) => {
        #[derive(BinRead, DekuRead)]
        #[br(big)]
        #[deku(endian = "big")]
        #[allow(dead_code)]
        struct Parsed {
            $($before: u32,)*
            size: i32,
            $($between: u32,)*
            ascb: u32,
            ppd: u32,
            reserved: [u8; 4],
            flags: u8,
            spare: [u8; 3],
            user_flags: u8,
            user_spare: [u8; 3],
            requested: i32,
            $($after: u32,)*
        }
    };
}

parsed! {
    a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15;
    b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 b10 b11 b12 b13 b14 b15 b16 b17 b18 b19 b20 b21 b22 b23 b24 b25 b26 b27 b28;
    c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 c15 c16 c17 c18 c19 c20 c21 c22 c23 c24 c25 c26 c27 c28 c29 c30
    c31 c32 c33 c34 c35 c36 c37 c38 c39 c40 c41 c42 c43 c44 c45 c46 c47 c48 c49 c50 c51 c52 c53 c54 c55 c56 c57 c58 c59
    c60 c61 c62 c63 c64 c65 c66 c67 c68 c69 c70 c71
}

type Read = fn(&[u8]) -> Option<u32>;
type Write = fn(&mut [u8], u32) -> Option<()>;

fn sum(ascb: u32, size: i32, requested: i32) -> u32 {
    (ascb & 0x7FFF_FFFF).wrapping_add(size as u32).wrapping_add(requested as u32)
}

fn word(bytes: &[u8], at: usize) -> [u8; 4] {
    [bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]]
}

/// Ours, then by hand, zerocopy and binary-layout, then binrw and deku.
const READS: [Read; 6] = [
    |bytes| Lda::ref_from_prefix(bytes).ok().map(|lda| sum(lda.ldaascb().raw(), lda.ldasiza(), lda.ldaregrq())),
    |bytes| {
        let lda = bytes.get(..SIZE)?;
        Some(sum(
            u32::from_be_bytes(word(lda, 0xB8)),
            i32::from_be_bytes(word(lda, 0x40)),
            i32::from_be_bytes(word(lda, 0xCC)),
        ))
    },
    |bytes| Zero::ref_from_prefix(bytes).ok().map(|(lda, _)| sum(lda.ascb.get(), lda.size.get(), lda.requested.get())),
    |bytes| {
        bytes
            .get(..SIZE)
            .map(layout::View::new)
            .map(|lda| sum(lda.ascb().read(), lda.size().read(), lda.requested().read()))
    },
    |bytes| <Parsed as BinRead>::read(&mut Cursor::new(bytes)).ok().map(|lda| sum(lda.ascb, lda.size, lda.requested)),
    |bytes| Parsed::from_bytes((bytes, 0)).ok().map(|(_, lda)| sum(lda.ascb, lda.size, lda.requested)),
];

const TESTS: [Read; 4] = [
    |bytes| Lda::ref_from_prefix(bytes).ok().map(|lda| lda.ldaflgs().contains(Ldaflgs::LDADEFER).into()),
    |bytes| bytes.get(..SIZE).map(|lda| (lda[0xC4] & 0x80 != 0).into()),
    |bytes| Zero::ref_from_prefix(bytes).ok().map(|(lda, _)| (lda.flags & 0x80 != 0).into()),
    |bytes| bytes.get(..SIZE).map(|lda| (layout::View::new(lda).flags().read() & 0x80 != 0).into()),
];

const WRITES: [Write; 4] = [
    |bytes, value| {
        let lda = Lda::mut_from_prefix(bytes).ok()?;
        lda.set_ldasiza(value as i32);
        lda.set_ldaascb(Addr31::from_raw(value));
        lda.set_ldaregrq(value as i32);
        Some(())
    },
    |bytes, value| {
        let lda = bytes.get_mut(..SIZE)?;
        lda[0x40..0x44].copy_from_slice(&value.to_be_bytes());
        lda[0xB8..0xBC].copy_from_slice(&value.to_be_bytes());
        lda[0xCC..0xD0].copy_from_slice(&value.to_be_bytes());
        Some(())
    },
    |bytes, value| {
        let (lda, _) = Zero::mut_from_prefix(bytes).ok()?;
        lda.size.set(value as i32);
        lda.ascb.set(value);
        lda.requested.set(value as i32);
        Some(())
    },
    |bytes, value| {
        let mut lda = layout::View::new(bytes.get_mut(..SIZE)?);
        lda.size_mut().write(value as i32);
        lda.ascb_mut().write(value);
        lda.requested_mut().write(value as i32);
        Some(())
    },
];

fn storage() -> Vec<u8> {
    noise().flat_map(u64::to_be_bytes).take(BLOCKS * SIZE).collect()
}

/// The read is a constant of the loop, so it is inlined as it would be in a user's code.
#[inline(never)]
fn read_all(storage: &[u8], read: impl Fn(&[u8]) -> Option<u32>) -> u32 {
    let mut total = 0_u32;
    for _ in 0..PASSES {
        for block in storage.chunks_exact(SIZE) {
            total = total.wrapping_add(read(black_box(block)).unwrap());
        }
    }
    black_box(total)
}

#[inline(never)]
fn write_all(storage: &mut [u8], write: impl Fn(&mut [u8], u32) -> Option<()>) {
    for pass in 0..PASSES {
        for block in storage.chunks_exact_mut(SIZE) {
            write(black_box(block), pass as u32).unwrap();
        }
    }
}

fn nanoseconds(seconds: f64) -> f64 {
    seconds * 1e9 / (BLOCKS * PASSES) as f64
}

fn report_beside_the_fastest(work: &str, times: [f64; 4]) {
    let [ours, hand, zero, layout] = times.map(nanoseconds);
    let detail = format!("ours {ours:.2} ns, by hand {hand:.2}, zerocopy {zero:.2}, binary-layout {layout:.2}");
    report(work, ours / hand.min(zero).min(layout), "x", Goal::AtMost(1.05), &detail);
}

pub fn run() {
    let bytes = storage();
    for contenders in [&READS[..], &TESTS] {
        assert!(contenders.iter().all(|read| read_all(&bytes, read) == read_all(&bytes, contenders[0])));
    }
    let written = WRITES.map(|write| {
        let mut bytes = storage();
        write_all(&mut bytes, write);
        bytes
    });
    assert!(written.iter().all(|other| *other == written[0] && *other != bytes));

    macro_rules! reads {
        ($rounds:literal, $table:ident: $($index:literal)*) => {
            race($rounds, [$(&mut || _ = read_all(&bytes, |block| $table[$index](block))),*])
        };
    }
    report_beside_the_fastest("Read three fields", reads!(20_000, READS: 0 1 2 3));
    let shared = std::cell::RefCell::new(storage());
    macro_rules! writes {
        ($($index:literal)*) => {
            race(20_000, [$(&mut || write_all(&mut shared.borrow_mut(), |block, value| WRITES[$index](block, value))),*])
        };
    }
    report_beside_the_fastest("Write three fields", writes!(0 1 2 3));
    report_beside_the_fastest("Test a flag", reads!(20_000, TESTS: 0 1 2 3));
    let [ours, binrw, deku] = reads!(500, READS: 0 4 5).map(nanoseconds);
    report(
        "Read three fields: binrw over ours",
        binrw / ours,
        "x",
        Goal::AtLeast(100.0),
        &format!("binrw {binrw:.0} ns"),
    );
    report("Read three fields: deku over ours", deku / ours, "x", Goal::AtLeast(100.0), &format!("deku {deku:.0} ns"));
}
