eas: [2023/2024, 2028/2029]
set:
  region.auction_date: 2025-07-09
  region.missing_hours_allowed: 95%
