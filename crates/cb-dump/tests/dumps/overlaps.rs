use std::collections::BTreeMap;

use cb_dump::Storage;
use proptest::prelude::*;

use crate::{line, open};

#[test]
fn the_first_printing_wins_and_the_difference_is_reported() {
    let file = open(
        line(0x20, "11111111") + &line(0x20, "11111111") + &line(0x20, "11111111").replacen("11111111", "11AABB11", 1),
    );
    let conflicts = file.first().storage().unwrap().conflicts();
    let found: Vec<_> = conflicts
        .iter()
        .map(|conflict| (conflict.range.clone(), &conflict.kept[..], &conflict.discarded[..]))
        .collect();
    assert_eq!(found, [(0x21..=0x22, &[0x11, 0x11][..], &[0xAA, 0xBB][..])]);
}

#[test]
fn two_huge_repeats_are_compared_at_once() {
    let repeat = " LINES 00000020-7FFFFFFF_FFFFFFE0 SAME AS ABOVE\n";
    let file = open(line(0, "11111111") + repeat + &line(0, "22222222") + repeat);
    assert_eq!(file.first().storage().unwrap().conflicts()[1].range, 0x20..=u64::MAX >> 1);
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_overlaps_read_as_a_map_of_first_printings(prints in proptest::collection::vec((0..200_u64, 0..2_u32, 0..4_u64), 1..8)) {
        let (mut text, mut first, mut differing) = (String::new(), BTreeMap::new(), Vec::new());
        for (address, word, repeats) in prints {
            text += &line(address, &format!("{word:08X}"));
            if repeats > 0 {
                text += &format!(" LINES {:08X}-{:08X} SAME AS ABOVE\n", address + 32, address + 32 * repeats);
            }
            for (at, byte) in (address..address + 32 * (repeats + 1)).zip(word.to_be_bytes().into_iter().cycle()) {
                if *first.entry(at).or_insert(byte) != byte {
                    differing.push(at);
                }
            }
        }
        let file = open(text);
        let space = file.first().storage().unwrap();
        for address in 0..400 {
            let mut byte = [0];
            prop_assert_eq!(space.read_exact(address, &mut byte).then_some(&byte[0]), first.get(&address));
        }
        prop_assert_eq!(space.conflicts().is_empty(), differing.is_empty());
        prop_assert!(differing.iter().all(|at| space.conflicts().iter().any(|conflict| conflict.range.contains(at))));
    }
}
