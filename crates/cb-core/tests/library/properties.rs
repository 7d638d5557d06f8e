use cb_core::reflect::DynView;
use cb_core::*;
use proptest::collection::vec;
use proptest::prelude::*;

/// Declares a block with a field of every type, and a test of each field.
macro_rules! every_type {
    ($size:literal; $($at:literal $get:ident $set:ident $constant:ident: $ty:ty = $own:expr;)*) => {
        #[derive(ControlBlock)]
        #[cb(view = Every, size = $size)]
        struct EveryMap {
            $(#[cb(at = $at)] $get: $ty,)*
        }

        proptest! {
            #![proptest_config(crate::seeded())]

            #[test]
            fn a_setter_writes_what_the_getter_read_and_nothing_else(from in vec(any::<u8>(), $size), to in vec(any::<u8>(), $size)) {
                let source = Every::ref_from_bytes(&from).unwrap();
                $({
                    let (mut changed, mut expected) = (to.clone(), to.clone());
                    let own: fn(<$ty as FieldType>::Value<'_>) -> $ty = $own;
                    Every::mut_from_bytes(&mut changed).unwrap().$set(own(source.$get()));
                    expected[Every::$constant.range()].copy_from_slice(&from[$at..][..Every::$constant.len()]);
                    prop_assert_eq!(changed, expected, "{}", stringify!($get));
                })*
            }

            #[test]
            fn no_fragment_makes_anything_panic(bytes in vec(any::<u8>(), 0..2 * Every::SIZE), start in prop_oneof![0..Every::SIZE, any::<usize>()]) {
                let partial = Partial::<Every>::starting_at(start, &bytes);
                $(prop_assert_eq!(
                    partial.get(Every::$constant).map(|value| format!("{value:?}")).is_ok(),
                    start <= $at && Every::$constant.range().end <= start + bytes.len()
                );)*
                prop_assert_eq!(Every::ref_from_prefix(&bytes).is_ok(), bytes.len() >= $size);
                for page in CodePage::ALL {
                    let text = format!("{}{partial:?}", partial.format().code_page(*page));
                    prop_assert!(!text.chars().any(|c| c.is_control() && c != '\n'));
                }
            }
        }
    };
}

every_type! { 180;
    0 a set_a A: u8 = |v| v;
    1 b set_b B: i8 = |v| v;
    2 c set_c C: u16 = |v| v;
    4 d set_d D: i16 = |v| v;
    6 e set_e E: U24 = |v| v;
    9 f set_f F: I24 = |v| v;
    12 g set_g G: u32 = |v| v;
    16 h set_h H: i32 = |v| v;
    20 i set_i I: U40 = |v| v;
    25 j set_j J: I40 = |v| v;
    30 k set_k K: U48 = |v| v;
    36 l set_l L: I48 = |v| v;
    42 m set_m M: U56 = |v| v;
    49 n set_n N: I56 = |v| v;
    56 o set_o O: u64 = |v| v;
    64 p set_p P: i64 = |v| v;
    72 q set_q Q: Addr24 = |v| v;
    75 r set_r R: Addr24Word = |v| v;
    79 s set_s S: Addr31 = |v| v;
    83 t set_t T: Addr64 = |v| v;
    91 text set_text TEXT: Text<8> = |v| *v;
    99 raw set_raw RAW: Bytes<3> = |v| *v;
    102 packed set_packed PACKED: Packed<5> = |v| v;
    107 digits set_digits DIGITS: UnsignedPacked<4> = |v| v;
    111 date set_date DATE: PackedDate = |v| v;
    115 tod set_tod TOD: Tod = |v| v;
    123 psw set_psw PSW: Psw = |v| v;
    131 long set_long LONG: Psw128 = |v| v;
    147 ccw0 set_ccw0 CCW0: Ccw0 = |v| v;
    155 ccw1 set_ccw1 CCW1: Ccw1 = |v| v;
    163 flags set_flags FLAGS: Flags<Unnamed, 3> = |v| v;
    166 wide set_wide WIDE: Flags<Unnamed, 8> = |v| v;
    174 array set_array ARRAY: [I24; 2] = |v| [v.get(0).unwrap(), v.get(1).unwrap()];
}

fn stored<T: FieldType>(value: T) -> Vec<u8> {
    let mut bytes = vec![0; T::INFO.size];
    value.write(&mut bytes);
    bytes
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn numbers_round_trip_or_are_refused(value in any::<i64>(), shift in 0..64_u32) {
        let value = value >> shift;
        prop_assert_eq!(stored(value), value.to_be_bytes());
        prop_assert_eq!(I40::new(value).ok().map(|n| I40::read(&stored(n)).get()), (-(1 << 39)..1 << 39).contains(&value).then_some(value));
        let packed = Packed::<6>::new(value.into()).ok().map(|n| Packed::<6>::read(&stored(n)).value().unwrap());
        prop_assert_eq!(packed, (value.unsigned_abs() < 100_000_000_000).then_some(value.into()));
        let digits = UnsignedPacked::<6>::new(value.into()).ok().map(|n| n.value().unwrap());
        prop_assert_eq!(digits, (0..1_000_000_000_000).contains(&value).then_some(value.into()));
    }

    #[test]
    fn text_round_trips(text in "[ -~]{0,8}") {
        for page in CodePage::ALL {
            let bytes = stored(Text::<8>::encode(&text, *page).unwrap());
            prop_assert_eq!(Text::<8>::read(&bytes).decode(*page).chars().collect::<String>(), text.trim_end());
        }
    }

    #[test]
    fn the_clock_agrees_with_jiff(raw in any::<u64>()) {
        let tod = Tod::from_raw(raw);
        prop_assert_eq!(tod.to_string(), format!("{:.6}", jiff::Timestamp::from_microsecond(tod.unix_micros()).unwrap()));
        prop_assert_eq!(Tod::from_unix_micros(tod.unix_micros()).unwrap().raw(), raw & !0xFFF);
    }

    #[test]
    fn a_field_is_present_only_if_all_its_bytes_are(bytes in vec(any::<u8>(), 0..200), present in vec(0..16_u8, 0..200)) {
        let view = DynView::with_holes(Every::info(), &bytes, &present);
        for field in Every::info().fields {
            let mut positions = field.offset as usize..field.offset as usize + field.ty.size;
            prop_assert_eq!(view.bytes(field).is_ok(), positions.all(|at| at < bytes.len() && present.get(at) > Some(&0)));
        }
        prop_assert_eq!(view.format().to_string().is_empty(), view.bytes_present() == 0);
    }
}
