//! What the manuals print twice.

use std::collections::{HashMap, HashSet};

use cb_areas::catalogue::SYSTEMS;
use cb_areas::reflect::EquateValue;
use cb_tests::table;

#[derive(Clone, Copy, Debug)]
enum Ours {
    Field { offset: isize, length: usize },
    Mask { offset: isize, length: usize, value: u64 },
    Equate(EquateValue),
}

type Key = (&'static str, &'static str, &'static str);

fn declared() -> HashMap<Key, Vec<Ours>> {
    let mut all: HashMap<Key, Vec<Ours>> = HashMap::new();
    for (system, area) in SYSTEMS.iter().flat_map(|system| system.areas().map(move |area| (system.name, area))) {
        let mut add = |symbol, ours| all.entry((system, area.name, symbol)).or_default().push(ours);
        for block in area.blocks().chain(area.equates()) {
            for field in block.named_fields() {
                let (offset, length) = (field.offset, field.ty.size);
                add(field.symbol, Ours::Field { offset, length });
                field.masks.iter().for_each(|mask| add(mask.symbol, Ours::Mask { offset, length, value: mask.value }));
            }
            block.equates.iter().for_each(|equate| add(equate.symbol, Ours::Equate(equate.value)));
        }
    }
    all
}

/// The symbol's value, or for a field its offset, as an assembler would have it.
fn number(ours: Ours) -> u128 {
    match ours {
        Ours::Field { offset, .. } => (offset as u32).into(),
        Ours::Mask { value, .. } => value.into(),
        Ours::Equate(EquateValue::Unsigned(value)) => value,
        Ours::Equate(EquateValue::Negative(value)) => (value as u32).into(),
        Ours::Equate(EquateValue::Text(bytes)) => bytes.iter().fold(0, |value, &byte| value << 8 | u128::from(byte)),
        Ours::Equate(other) => panic!("{other:?}"),
    }
}

fn agrees(ours: Ours, fact: &HashMap<&str, &str>) -> bool {
    let (offset, length) = (fact["offset"].parse::<isize>().ok(), fact["length"].parse::<usize>().ok());
    let Ok(value) = u128::from_str_radix(fact["value"], 16) else {
        return match ours {
            Ours::Field { offset: at, length: size } | Ours::Mask { offset: at, length: size, .. } => {
                offset.is_none_or(|offset| offset == at) && length.is_none_or(|length| length == size)
            }
            Ours::Equate(_) => offset.is_none_or(|offset| number(ours) == offset as u128),
        };
    };
    let digits = fact["value"].len();
    match (ours, offset) {
        // The manuals print three bytes of a longer constant.
        _ if digits == 6 && number(ours) & 0xFF_FFFF == value => true,
        (Ours::Mask { offset: at, length: size, value: mask }, Some(offset)) => {
            // A mask is printed for its own bytes, which may be only part of the field.
            let bytes_after = at + size as isize - offset - digits.div_ceil(2) as isize;
            (at == offset && u128::from(mask) == value)
                || ((0..8).contains(&bytes_after) && u128::from(mask) == value << (8 * bytes_after))
        }
        _ => number(ours) == value,
    }
}

#[test]
fn the_catalogue_agrees_with_every_fact_or_has_an_erratum() {
    let (facts, errata) = (
        table(include_str!("../../../fixtures/printed-twice.tsv")),
        table(include_str!("../../../fixtures/errata.tsv")),
    );
    let excused: HashSet<_> = errata.iter().map(|row| (row["system"], row["area"], row["symbol"])).collect();
    let declared = declared();
    // A chapter may reprint another area's map.
    let elsewhere = |(system, _, symbol): Key| {
        declared.iter().find(|(key, _)| key.0 == system && key.2 == symbol).map(|(_, ours)| ours)
    };
    let faults: Vec<_> = facts
        .iter()
        .map(|fact| (fact, (fact["system"], fact["area"], fact["symbol"])))
        .filter(|(fact, key)| {
            let ours = declared.get(key).or_else(|| elsewhere(*key));
            !excused.contains(key) && !ours.is_some_and(|ours| ours.iter().any(|&ours| agrees(ours, fact)))
        })
        .map(|(_, key)| key)
        .collect();
    assert_eq!((facts.len(), faults), (17_312, vec![]));
}

#[test]
fn errata_are_few_and_have_evidence() {
    let (facts, errata) = (
        table(include_str!("../../../fixtures/printed-twice.tsv")),
        table(include_str!("../../../fixtures/errata.tsv")),
    );
    for row in &errata {
        assert!(!row["correction"].is_empty() && row["reason"].split(' ').count() >= 5, "{row:?}");
    }
    let excused: HashSet<_> = errata.iter().map(|row| (row["system"], row["area"], row["symbol"])).collect();
    for (systems, percent) in [(&["mvs"][..], 1), (&["jes2"], 1), (&["vm370"], 2), (&["vs2", "bdt"], 3)] {
        let own: Vec<_> = facts.iter().filter(|fact| systems.contains(&fact["system"])).collect();
        let count = own.iter().filter(|fact| excused.contains(&(fact["system"], fact["area"], fact["symbol"]))).count();
        assert!(count * 100 < own.len() * percent, "{systems:?}: {count} of {}", own.len());
    }
}

#[test]
fn every_respelling_in_the_errata_is_declared() {
    let (declared, errata) = (declared(), table(include_str!("../../../fixtures/errata.tsv")));
    let is_symbol = |text: &str| !text.contains(|c: char| c.is_lowercase() || " ,'".contains(c));
    let respellings: Vec<_> = errata.iter().filter(|row| is_symbol(row["correction"])).collect();
    assert!(respellings.len() > 50);
    for row in respellings {
        assert!(declared.contains_key(&(row["system"], row["area"], row["correction"])), "{row:?}");
    }
}
