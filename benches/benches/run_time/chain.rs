//! Walking a million load list elements, both in order of address and shuffled.

use std::hint::black_box;

use cb_benches::{Goal, report};
use cb_dump::Storage;
use cb_dump::areas::mvs::lle::Lle;
use cb_dump::areas::storage::Image;

use crate::{noise, race};

const BLOCKS: usize = 1_000_000;
const SPACING: usize = 16;
const BASE: u64 = 0x1000;

/// Has bounds checks, but would spin on a loop.
#[inline(never)]
fn by_hand(bytes: &[u8], base: u64, start: u64) -> Option<u64> {
    let (mut address, mut total) = (start, 0);
    while address != 0 {
        total += address;
        let at = address.checked_sub(base)? as usize;
        address = (u32::from_be_bytes(bytes.get(at..at + 4)?.try_into().ok()?) & 0x7FFF_FFFF).into();
    }
    Some(total)
}

#[inline(never)]
fn ours(bytes: &[u8], base: u64, start: u64) -> Option<u64> {
    Some(Image::new(base, bytes).chain(start, Lle::LLECHN).sum())
}

pub fn run() {
    let in_order: Vec<usize> = (0..BLOCKS).collect();
    let mut keyed: Vec<(u64, usize)> = noise().zip(0..BLOCKS).collect();
    keyed.sort_unstable();
    for (name, order) in [("in order", in_order), ("shuffled", keyed.into_iter().map(|(_, index)| index).collect())] {
        let address = |index: usize| BASE + (index * SPACING) as u64;
        let mut bytes = vec![0; BLOCKS * SPACING];
        for pair in order.windows(2) {
            bytes[pair[0] * SPACING..][..4].copy_from_slice(&(address(pair[1]) as u32).to_be_bytes());
        }
        let expected = Some(order.iter().map(|&index| address(index)).sum());
        let walk = |walker: fn(&[u8], u64, u64) -> Option<u64>| {
            assert_eq!(walker(black_box(&bytes), black_box(BASE), black_box(address(order[0]))), expected);
        };
        let [ours, hand] = race(60, [&mut || walk(ours), &mut || walk(by_hand)]);
        let detail = format!("ours {:.2} ms, by hand {:.2}", ours * 1e3, hand * 1e3);
        report(&format!("Walk a million blocks, {name}"), ours / hand, "x", Goal::AtMost(1.3), &detail);
    }
}
