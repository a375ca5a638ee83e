use kobana::Client;
use kobana::boleto::Customer;

fn cancel(client: &Client, customer: &Customer) {
    let _ = client.boleto().bank_billets().get(customer.id);
}

fn main() {}
