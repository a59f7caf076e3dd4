select
    id as order_id,
    date(created_at) as ordered_on,
    amount_cents / 100 as amount
from {{ source('shop', 'orders') }}
