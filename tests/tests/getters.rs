//! Every getter of the catalogue reads exactly the bytes that reflection says.

use cb_areas::ControlBlock;
use cb_areas::reflect::{BlockInfo, ConstantName};
use cb_tests::{Stored, noise};

type Seen = Vec<(&'static str, Vec<u8>)>;
type Getters = (fn() -> &'static BlockInfo, fn(&[u8], &mut Seen));

fn see(seen: &mut Seen, getter: &'static str, value: impl Stored) {
    seen.push((getter.trim_start_matches("r#"), value.stored()));
}

static GETTERS: &[Getters] = include!(concat!(env!("OUT_DIR"), "/getters.rs"));

#[test]
fn every_getter_reads_the_bytes_that_reflection_says() {
    for (info, call_all) in GETTERS {
        let block = info();
        // Several fills, so that a one-byte field cannot be right by chance.
        for seed in 0..6 {
            let (bytes, mut seen) = (noise(seed, block.size), Vec::new());
            call_all(&bytes, &mut seen);
            let fields: Vec<_> = block.named_fields().filter(|field| field.ty.size > 0).collect();
            assert_eq!(seen.len(), fields.len(), "{}", block.rust_path);
            for (field, (getter, read)) in fields.into_iter().zip(seen) {
                assert_eq!(getter, ConstantName(field.symbol).to_string().to_lowercase());
                assert_eq!(read, bytes[(field.offset - block.start) as usize..][..field.ty.size], "{getter}");
            }
        }
    }
}

#[test]
fn every_declared_block_is_in_the_catalogue() {
    let mut declared: Vec<_> = GETTERS.iter().map(|(info, _)| info().rust_path).collect();
    let areas = cb_areas::catalogue::SYSTEMS.iter().flat_map(|system| system.areas());
    let mut listed: Vec<_> = areas.flat_map(|area| area.blocks()).map(|block| block.rust_path).collect();
    declared.sort_unstable();
    listed.sort_unstable();
    assert_eq!(declared, listed);
}
