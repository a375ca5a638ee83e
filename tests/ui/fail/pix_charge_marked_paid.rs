use pix_api::cob::CobUpdate;
use pix_api::common::CobStatus;

fn main() {
    CobUpdate::builder().status(CobStatus::Concluida).build();
}
