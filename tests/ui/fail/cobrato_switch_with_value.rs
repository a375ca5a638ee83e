// Cobrato filters on `remittable` whatever its value, so `false` would mean the opposite.
fn list(client: &cobrato::Client) {
    let _ = client.charges().list().remittable(false);
}

fn main() {}
