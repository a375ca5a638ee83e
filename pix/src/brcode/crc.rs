//! CRC-16/CCITT-FALSE (polynomial 0x1021, start 0xFFFF), eight bytes a step.

/// `TABLES[n][b]` is the remainder of the byte `b` followed by `n` zero bytes.
static TABLES: [[u16; 256]; 8] = {
    let mut tables = [[0; 256]; 8];
    let mut byte = 0;
    while byte < 256 {
        let mut crc = (byte as u16) << 8;
        let mut bit = 0;
        while bit < 64 {
            crc = if crc & 0x8000 == 0 {
                crc << 1
            } else {
                (crc << 1) ^ 0x1021
            };
            tables[bit / 8][byte] = crc;
            bit += 1;
        }
        byte += 1;
    }
    tables
};

/// The checksum of `bytes` as four upper-case hexadecimal digits.
pub(super) fn checksum(bytes: &[u8]) -> [u8; 4] {
    let (blocks, rest) = bytes.as_chunks::<8>();
    let mut crc = 0xFFFF_u16;
    for block in blocks {
        let block = (u64::from_be_bytes(*block) ^ (u64::from(crc) << 48)).to_le_bytes();
        crc = TABLES
            .iter()
            .zip(block)
            .fold(0, |sum, (table, byte)| sum ^ table[usize::from(byte)]);
    }
    for &byte in rest {
        crc = (crc << 8) ^ TABLES[0][usize::from((crc >> 8) as u8 ^ byte)];
    }
    [12, 8, 4, 0].map(|shift| b"0123456789ABCDEF"[usize::from((crc >> shift) & 0xF)])
}
