# Figures from PJM's posted planning parameters for the 2028/2029 Base Residual Auction.
# The posting of 2026-03-20, which has no FRR figures; the RTO's frr_adjustment is from a second-hand report.
# The offers beside this file are synthetic.
delivery_year: 2028/2029

region:
  irm: 0.2
  elcc: 0.79
  fpr: 0.9401

zones:
  AE: {net_eas: 49275}
  DPL: {net_eas: 96389.2}
  JCPL: {net_eas: 47263.85}
  PECO: {net_eas: 76368.95}
  PS: {net_eas: 45756.4}
  RECO: {net_eas: 53932.4}
  BGE: {net_eas: 141353.55}
  PEPCO: {net_eas: 106346.4}
  METED: {net_eas: 89414.05}
  PENELEC: {net_eas: 136396.85}
  PPL: {net_eas: 76504}
  AEP: {net_eas: 131980.35}
  APS: {net_eas: 144810.1}
  ATSI: {net_eas: 125837.4}
  DAYTON: {net_eas: 135283.6}
  DEOK: {net_eas: 128490.95}
  DLCO: {net_eas: 104003.1}
  DOM: {net_eas: 165669.85}
  EKPC: {net_eas: 142174.8}
  OVEC: {net_eas: 120490.15}
  COMED: {net_eas: 81657.8}

areas:
  RTO: {reliability_requirement: 156012.9, frr_adjustment: 10863.81465}
  MAAC: {reliability_requirement: 54479.4, cetl: 1318, ceto: -187}
  EMAAC: {reliability_requirement: 31225.9, cetl: 6904, ceto: 5903}
  SWMAAC: {reliability_requirement: 13327, cetl: 5862, ceto: 6131}
  PS: {reliability_requirement: 10851.1, cetl: 8873, ceto: 6481}
  PS NORTH: {reliability_requirement: 5230.7, cetl: 4656, ceto: 2712}
  DPL SOUTH: {reliability_requirement: 2683.9, cetl: 2005, ceto: 1654}
  PEPCO: {reliability_requirement: 6488.6, cetl: 5770, ceto: 3888}
  ATSI: {reliability_requirement: 12544.3, cetl: 11803, ceto: 3910}
  ATSI-CLEVELAND: {reliability_requirement: 5212, cetl: 5430, ceto: 3534}
  COMED: {reliability_requirement: 22817.2, cetl: 1586, ceto: 1267}
  BGE: {reliability_requirement: 6991.2, cetl: 5658, ceto: 4568}
  PL: {reliability_requirement: 10155, cetl: 5312, ceto: 1187}
  DAYTON: {reliability_requirement: 3792.1, cetl: 4432, ceto: 2785}
  DEOK: {reliability_requirement: 5661.1, cetl: 5934, ceto: 2800}
  DOM: {reliability_requirement: 30015.5, cetl: 5992, ceto: 7758}
  JCPL: {reliability_requirement: 6258.2, cetl: 5312, ceto: 3628}
