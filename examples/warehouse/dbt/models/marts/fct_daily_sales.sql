with orders as (
    select * from {{ ref('stg_orders') }}
)

select
    ordered_on,
    count(order_id) as order_count,
    sum(amount) as revenue
from orders
group by ordered_on
