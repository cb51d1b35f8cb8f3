eas: [2012/2013, 2019/2020, 2022/2023, 2023/2024, 2026/2027, 2028/2029]
set:
  region.auction_date: 2025-07-09
  region.missing_hours_allowed: 95%
