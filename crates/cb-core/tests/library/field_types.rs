use cb_core::*;

#[test]
fn odd_widths_extend_the_sign_and_refuse_what_does_not_fit() {
    assert_eq!(I24::read(&[0xFF, 0xFF, 0xFE]), -2);
    assert_eq!(U24::read(&[0xFF, 0xFF, 0xFE]), 0xFF_FFFE);
    assert_eq!(I56::read(&[0x80, 0, 0, 0, 0, 0, 0]), -(1 << 55));
    assert_eq!(U24::new(1 << 24), Err(ValueError::OutOfRange { value: 1 << 24, min: 0, max: 0xFF_FFFF }));
    assert!(I24::new(-0x80_0000).is_ok() && I24::new(-0x80_0001).is_err() && I24::new(0x80_0000).is_err());
    assert!(U40::new(1 << 40).is_err() && U48::new(1 << 48).is_err() && U56::new(1 << 56).is_err());
}

#[test]
fn addresses_keep_their_flag_bits_apart() {
    let word = Addr24Word::read(&[0x81, 0xFD, 0x12, 0x34]);
    assert_eq!((word.address(), word.high_byte(), word.raw()), (0xFD_1234, 0x81, 0x81FD_1234));
    assert_eq!(word.with_high_byte(2).raw(), 0x02FD_1234);
    let long = Addr31::read(&[0x81, 0xFD, 0x12, 0x34]);
    assert_eq!((long.address(), long.high_bit(), long.with_high_bit(false).raw()), (0x01FD_1234, true, 0x01FD_1234));
    assert!(Addr31::from_raw(0x8000_0000).is_null());
    assert!(Addr24::new(1 << 24).is_err() && Addr31::new(1 << 31).is_err());
    assert_eq!(Addr64::new(u64::MAX).unwrap().address(), u64::MAX);
}

#[test]
fn packed_decimal_locates_a_bad_nibble() {
    assert_eq!(Packed::<3>::new(-1234).unwrap().as_bytes(), &[0x01, 0x23, 0x4D]);
    assert_eq!(Packed::from_bytes([0x12, 0x3F]).value(), Ok(123));
    assert_eq!(Packed::from_bytes([0x12, 0x3B]).value(), Ok(-123));
    let error = Packed::from_bytes([0x12, 0x34]).value().unwrap_err();
    assert_eq!(error.to_string(), "X'4' is not valid in the low half of byte 1 of this packed decimal");
    assert_eq!(UnsignedPacked::from_bytes([0x12, 0xC4]).value(), Err(ValueError::BadNibble { index: 2, nibble: 0xC }));
    assert!(Packed::<2>::new(1000).is_err() && UnsignedPacked::<2>::new(-1).is_err());
    assert_eq!(UnsignedPacked::from_bytes([0x99; 16]).value(), Ok(10_i128.pow(32) - 1));
}

#[test]
fn every_packed_date_agrees_with_jiff() {
    for year in [1900, 1998, 2000, 2024, 2100, 2899] {
        for day in 0..=367 {
            let expected = jiff::civil::date(year, 1, 1).with().day_of_year(day).build().ok();
            let expected = expected.map(|date| (year as u16, date.month() as u8, date.day() as u8));
            assert_eq!(PackedDate::new(year as u16, day as u16).and_then(PackedDate::year_month_day).ok(), expected);
        }
    }
    assert_eq!(PackedDate::new(1998, 354).unwrap().raw(), 0x0098_354F);
    assert_eq!(PackedDate::from_raw(0x0098_354D).year_and_day(), Err(ValueError::BadNibble { index: 7, nibble: 0xD }));
    assert!(PackedDate::from_raw(0x9999_001F).year_and_day().is_err());
}

#[test]
fn the_clock_runs_from_1900_to_2042() {
    assert_eq!(Tod::from_raw(0).to_string(), "1900-01-01T00:00:00.000000Z");
    assert_eq!(Tod::from_raw(u64::MAX).to_string(), "2042-09-17T23:53:47.370495Z");
    assert_eq!(Tod::from_unix_micros(0).unwrap().raw(), 0x7D91_048B_CA00_0000);
    assert!(Tod::from_unix_micros(i64::MAX).is_err() && Tod::from_unix_micros(i64::MIN).is_err());
}

#[test]
fn each_psw_format_has_its_own_places() {
    let basic = Psw::from_raw(0xFF85_000D_6001_2345);
    assert_eq!(
        (basic.interruption_code(), basic.condition_code(), basic.instruction_address()),
        (Some(13), 2, 0x1_2345)
    );
    assert_eq!(Psw::from_raw(0x070E_1000_8123_4567).to_string(), "key 0 supervisor wait cc 1 amode 31 at 01234567");
    let long = Psw128::from_raw(0x0785_3001_8000_0000_0000_0048_0000_1000);
    assert_eq!(long.to_string(), "key 8 problem cc 3 amode 64 at 4800001000");
}

#[test]
fn a_format_1_ccw_has_its_address_last() {
    assert_eq!(Ccw1::from_raw(0x0260_0050_0100_2000).to_string(), "command 02 data 01002000 flags 60 count 80");
}
