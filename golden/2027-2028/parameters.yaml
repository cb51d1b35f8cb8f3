# Figures from PJM's posted planning parameters for the 2027/2028 Base Residual Auction.
# The offers beside this file are synthetic, sized to the MW that PJM reported cleared.
delivery_year: 2027/2028

region:
  irm: 0.2
  elcc: 0.77
  fpr: 0.926

cone_areas:
  1: {index_change: 0.045704}
  2: {index_change: 0.039441}
  3: {index_change: 0.036443}
  4: {index_change: 0.010568}

zones:
  AE: {net_eas: 32270.22}
  DPL: {net_eas: 68206.54}
  JCPL: {net_eas: 29620.38}
  PECO: {net_eas: 54687.72}
  PS: {net_eas: 27957.52}
  RECO: {net_eas: 33786.68}
  BGE: {net_eas: 106667.04}
  PEPCO: {net_eas: 65223.64}
  METED: {net_eas: 72031.24}
  PENELEC: {net_eas: 102309.2}
  PPL: {net_eas: 56130.98}
  AEP: {net_eas: 92608.98}
  APS: {net_eas: 105126.18}
  ATSI: {net_eas: 88624.46}
  DAYTON: {net_eas: 98356.4}
  DEOK: {net_eas: 91137.66}
  DLCO: {net_eas: 77228.44}
  DOM: {net_eas: 102776.46}
  EKPC: {net_eas: 86865.22}
  OVEC: {net_eas: 85718.42}
  COMED: {net_eas: 51900.02}

areas:
  RTO: {reliability_requirement: 152400.2, frr_adjustment: 11299, net_eas: 80961.64}
  MAAC: {reliability_requirement: 54568.8, cetl: 2598, ceto: 1738}
  EMAAC: {reliability_requirement: 30950.7, cetl: 8025, ceto: 6366}
  SWMAAC: {reliability_requirement: 13494.8, cetl: 6698, ceto: 6760}
  PS: {reliability_requirement: 11041.5, cetl: 9307, ceto: 6878}
  PS NORTH: {reliability_requirement: 5508.3, cetl: 4623, ceto: 3097}
  DPL SOUTH: {reliability_requirement: 2616.1, cetl: 1974, ceto: 1642}
  PEPCO: {reliability_requirement: 6523, cetl: 6776, ceto: 4242}
  ATSI: {reliability_requirement: 12210.8, cetl: 9919, ceto: 3874}
  ATSI-CLEVELAND: {reliability_requirement: 5455.9, cetl: 4938, ceto: 3802}
  COMED: {reliability_requirement: 21307, cetl: 3965, ceto: -1168}
  BGE: {reliability_requirement: 7080.9, cetl: 5975, ceto: 4750}
  PL: {reliability_requirement: 10697.5, cetl: 6181, ceto: 2161}
  DAYTON: {reliability_requirement: 3724.7, cetl: 4665, ceto: 2796}
  DEOK: {reliability_requirement: 5554.5, cetl: 4938, ceto: 2805}
  DOM: {reliability_requirement: 27507.3, cetl: 6598, ceto: 6802}
  JCPL: {reliability_requirement: 6212.7, cetl: 4331, ceto: 3692}

prd:
  - {area: BGE, mw: 115, price: 0.01}
