const MULTIPLIER: u64 = 0x5_DEEC_E66D;
const STATE_MASK: u64 = (1 << 48) - 1;

/// The source of the values that `H` stands for: `java.util.Random`, seeded from the job's name.
/// One serves a whole specification, so the order of the draws matters.
pub(super) struct NameHash {
    state: Option<u64>,
}

impl NameHash {
    pub(super) fn new(job_full_name: Option<&str>) -> Self {
        let state = job_full_name.map(|name| {
            let digest = u128::from_be_bytes(md5::compute(name).0);
            let seed = (digest >> 64) as u64 ^ digest as u64;
            (seed ^ MULTIPLIER) & STATE_MASK
        });
        Self { state }
    }

    /// A number below `bound`, which must be positive. Always 0 without a job name.
    pub(super) fn draw(&mut self, bound: i32) -> i32 {
        let Some(state) = &mut self.state else {
            return 0;
        };
        loop {
            *state = state.wrapping_mul(MULTIPLIER).wrapping_add(11) & STATE_MASK;
            let random = (*state >> 17) as i32;
            if bound.count_ones() == 1 {
                return ((i64::from(bound) * i64::from(random)) >> 31) as i32;
            }
            // Java rejects the last, incomplete cycle so that every value is equally likely.
            let value = random % bound;
            if (random - value).checked_add(bound - 1).is_some() {
                return value;
            }
        }
    }
}
