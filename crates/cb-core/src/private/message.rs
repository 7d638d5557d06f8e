//! Compile errors with numbers in them. A constant's `panic!` cannot format, so the text is put together here.

pub(super) struct Message {
    bytes: [u8; 512],
    length: usize,
}

impl Message {
    pub const fn new(text: &str) -> Self {
        Self { bytes: [0; 512], length: 0 }.text(text)
    }

    /// Appends `text`, or nothing if it does not fit whole.
    pub const fn text(mut self, text: &str) -> Self {
        if let Some((room, _)) = self.bytes.split_at_mut(self.length).1.split_at_mut_checked(text.len()) {
            room.copy_from_slice(text.as_bytes());
            self.length += text.len();
        }
        self
    }

    pub const fn decimal(self, number: usize) -> Self {
        self.digits(number, 10)
    }

    pub const fn bytes(self, count: usize) -> Self {
        self.decimal(count).text(if count == 1 { " byte" } else { " bytes" })
    }

    /// Appends an offset in both of the forms that manuals print.
    pub const fn offset(self, offset: isize) -> Self {
        let (sign, magnitude) = (if offset < 0 { "-" } else { "" }, offset.unsigned_abs());
        self.text(sign).text("0x").digits(magnitude, 16).text(" (").text(sign).decimal(magnitude).text(")")
    }

    const fn digits(self, number: usize, radix: usize) -> Self {
        let message = if number >= radix { self.digits(number / radix, radix) } else { self };
        message.text("0123456789ABCDEF".split_at(number % radix).1.split_at(1).0)
    }

    #[track_caller]
    pub const fn fail(&self) -> ! {
        match str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => panic!("{}", text),
            Err(_) => unreachable!(),
        }
    }
}
