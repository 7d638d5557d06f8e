//! What has tripped up similar macros. Depending on one crate alone, or renaming it, is tried by `.ci/downstream`.

#![deny(warnings, missing_docs, clippy::pedantic)]
#![forbid(unsafe_code)]

use cb_core::{Bytes, ControlBlock, Flags};

mod no_prelude {
    #![no_implicit_prelude]
    #![allow(dead_code, non_camel_case_types)]

    mod core {}
    mod zerocopy {}
    struct Option;
    struct Some;
    struct usize;
    type Result<T> = ::std::io::Result<T>;

    #[derive(::cb_core::ControlBlock)]
    #[cb(view = pub Bare, size = 9, prefix = 4)]
    #[equ(NAME = "A")]
    struct BareMap {
        #[cb(at = -4, eye_catcher = "BARE")]
        id: ::cb_core::Text<4>,
        #[cb(at = 0, to = Bare)]
        next: ::cb_core::Addr31,
        #[cb(at = 4)]
        #[bit(ON = 0x80)]
        flags: ::cb_core::Flags<Named>,
    }
}

#[test]
fn no_implicit_prelude_and_shadowed_names() {
    let block = no_prelude::Bare::ref_from_bytes(&[0x80; 9]).unwrap();
    assert!(block.flags().contains(no_prelude::Named::ON));
}

#[test]
fn io_result_and_zerocopy_traits_in_scope() {
    use cb_core::__private::zerocopy::{FromBytes, IntoBytes};
    use std::io::Result;

    #[derive(ControlBlock)]
    #[cb(view = Block, size = 1)]
    struct BlockMap {
        #[cb(at = 0)]
        only: u8,
    }
    let block: Result<&Block> =
        Block::ref_from_prefix(u8::ref_from_bytes(&[7]).unwrap().as_bytes()).map_err(std::io::Error::other);
    assert_eq!(block.unwrap().only(), 7);
}

#[test]
fn called_from_macro_rules() {
    macro_rules! declare {
        ($view:ident, $size:expr, $field:ident: $ty:ty, $at:expr, $mask:literal) => {
            #[derive(ControlBlock)]
            #[cb(view = $view, size = $size)]
            struct Map {
                #[cb(at = 0)]
                first: u8,
                #[cb(at = $at)]
                #[bit(ON = $mask)]
                $field: $ty,
            }
        };
    }
    declare!(Block, 1 + 1, flags: Flags<Named>, 1, 0x40);
    assert!(Block::ref_from_bytes(&[0, 0x40]).unwrap().flags().contains(Named::ON));
}

#[test]
fn cfg_attr_cfg_and_keywords() {
    #[derive(ControlBlock)]
    #[cfg_attr(test, cb(view = Block, size = 2))]
    struct BlockMap {
        #[cfg(not(test))]
        #[cb(at = 0)]
        absent: u64,
        #[cfg(test)]
        #[cfg_attr(test, cb(at = 0))]
        r#type: u16,
    }
    let mut block = Block::zeroed();
    block.set_type(3);
    assert_eq!((block.r#type(), Block::TYPE.symbol()), (3, "TYPE"));
}

/// A public view with a private field type and deprecated items.
pub mod exported {
    use cb_core::ControlBlock;

    #[derive(ControlBlock)]
    #[cb(view = Private, size = 1)]
    struct PrivateMap {
        #[cb(at = 0)]
        byte: u8,
    }

    #[derive(ControlBlock)]
    #[cb(view = pub Public, size = 2)]
    struct PublicMap {
        #[cb(at = 0)]
        hidden: Private,
        #[cb(at = 1)]
        name: u8,
        #[deprecated = "use `name`"]
        #[cb(at = 1, overlay = name)]
        old_name: u8,
    }

    #[deprecated = "use `Public`"]
    #[derive(ControlBlock)]
    #[cb(view = pub Old, size = 1)]
    struct OldMap {
        #[cb(at = 0)]
        byte: u8,
    }
}

#[test]
#[expect(deprecated)]
fn private_types_and_deprecated_items() {
    assert_eq!(exported::Public::ref_from_bytes(&[1, 2]).unwrap().old_name(), 2);
    assert_eq!(exported::Old::SIZE, 1);
}

#[test]
fn lengths_from_constants_and_a_huge_array() {
    const LENGTH: usize = 6;
    #[derive(ControlBlock)]
    #[cb(view = Block, size = LENGTH + 80_000)]
    struct BlockMap {
        #[cb(at = 0)]
        head: Bytes<LENGTH>,
        #[cb(at = LENGTH)]
        words: [u32; 20_000],
    }
    let mut bytes = vec![0; 80_006];
    bytes[80_005] = 9;
    assert_eq!(Block::ref_from_bytes(&bytes).unwrap().words().iter().next_back(), Some(9));
}
