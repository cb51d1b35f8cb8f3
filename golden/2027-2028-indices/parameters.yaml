# Synthetic: CONE from the three indices.
delivery_year: 2027/2028
region: {elcc: 77%}
cone_areas:
  1: {wages_change: 3.3%, materials_change: 4.6%, turbines_change: 2.5%}
  2: {wages_change: 3.6%, materials_change: 4.2%, turbines_change: 3.5%}
  3: {wages_change: 3.9%, materials_change: 3.8%, turbines_change: 4.5%}
  4: {wages_change: 4.2%, materials_change: 3.4%, turbines_change: 5.5%}
areas:
  RTO: {reliability_requirement: 141000, net_eas: 60000}
