fn main() {
    pix_api::common::DevedorInput::builder().nome("Ana Modelo").build();
}
