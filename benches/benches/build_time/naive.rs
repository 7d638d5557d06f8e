//! The obvious expansion, written out: a `repr(C)` struct with zerocopy's derives, and `bitflags!` for each flag byte.
//!
//! The sample is a fifth of the catalogue in its proportions: 120 blocks of 33 fields, 3 of them flag bytes of 5 bits.

const BLOCKS: usize = 120;
const PLAIN_FIELDS: usize = 30;
const FLAG_BYTES: usize = 3;
pub const FIELDS: usize = BLOCKS * (PLAIN_FIELDS + FLAG_BYTES);

pub const DEPENDENCIES: &str = "zerocopy = { version = '0.8', features = ['derive'] }\nbitflags = '2'";
const DERIVES: &str = "FromBytes, IntoBytes, KnownLayout, Immutable, Unaligned";

pub fn source() -> String {
    let mut source = format!("use zerocopy::{{{DERIVES}, big_endian::{{U16, U32}}}};\n");
    let bits: String = (0..5).map(|bit| format!("/// A bit.\nconst BIT{bit} = {};", 1 << bit)).collect();
    for block in 0..BLOCKS {
        let types = ["U32", "U16", "[u8; 8]"];
        let mut fields: String =
            (0..PLAIN_FIELDS).map(|n| format!("/// A field.\npub field{n}: {},", types[n % 3])).collect();
        for byte in 0..FLAG_BYTES {
            let name = format!("Block{block}Flags{byte}");
            source += &format!(
                "#[derive({DERIVES}, Clone, Copy, Debug, PartialEq, Eq)] #[repr(transparent)] pub struct {name}(u8);\n"
            );
            source += &format!("bitflags::bitflags! {{ impl {name}: u8 {{ {bits} }} }}\n");
            fields += &format!("/// A flag byte.\npub flags{byte}: {name},");
        }
        source += &format!("#[derive({DERIVES})] #[repr(C)] pub struct Block{block} {{ {fields} }}\n");
    }
    source
}
