//! Counts, lists and samples a family.

use prufer_enum::{BigUint, Family, Star, seeded};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let cacti = Family::new(7)?.with_uniform_size(3);
    assert_eq!(cacti.count()?, BigUint::from(735u32));
    let tree = cacti.sample(&mut seeded(5))?;
    assert!(cacti.list(Star::new()).any(|listed| listed == tree));
    Ok(())
}
