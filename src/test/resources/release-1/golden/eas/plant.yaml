# A synthetic plant. Every price beside this file is synthetic too, and covers two days a month.
capacity_mw: 400
heat_rate: 9,200 Btu/kWh
fuel_adder: 0.15
start_fuel: 500
min_output_mw: 160
min_run_hours: 2
min_down_hours: 2
synchronized_reserve_mw: 100
non_synchronized_reserve_mw: 100
regulation_mw: 20
emissions:
  - {name: CO2, rate: 0.0585, price: 10}
