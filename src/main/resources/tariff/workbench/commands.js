// The commands of the "Run" tab, and what each asks for. A field is a file unless it has a type.

const AFTER = {name: "after", label: "Result of the auction before", isResult: true};
const files = (name, label) => ({name, label, multiple: true});
const number = (name, label, value) => ({name, label, type: "text", value, size: 8, required: true});

export const COMMANDS = {
  clear: {
    title: "Base Residual Auction",
    about: "Clears the auction that is chosen at the top. Its result is kept for an Incremental Auction and for settlement.",
    usesChosenAuction: true, givesResult: true,
    fields: [{...AFTER, label: "Last year's result, if new entry runs on", isOptional: true}],
  },
  incremental: {
    title: "Incremental Auction",
    about: "The parameters name the auction. Clear the one before it first, or open its saved JSON result.",
    givesResult: true,
    fields: [
      {name: "parameters", label: "Parameters", required: true}, {name: "offers", label: "Sell offers", required: true},
      {name: "bids", label: "Buy bids"}, AFTER],
  },
  settle: {
    title: "Settle the year",
    about: "Works out what load pays, from the results of the year's auctions. Without final parameters, those of the chosen auction are used.",
    usesChosenAuction: true,
    fields: [
      {name: "parameters", label: "Final parameters"}, {name: "lses", label: "Load Serving Entities"},
      {name: "results", label: "Results", multiple: true, isResult: true}],
  },
  eas: {
    title: "Net E&AS offset",
    about: "For the delivery year that is chosen at the top. The rules of that year decide which files are needed.",
    fields: [
      {name: "plant", label: "Plant", required: true}, files("day_ahead", "Day-ahead prices"), files("real_time", "Real-time prices"),
      files("gas", "Gas prices"), files("futures", "Power futures"), files("gas_futures", "Gas futures"), files("ftr", "FTR prices"),
      files("reserves", "Reserve prices"), files("load", "Hourly load"),
      {name: "auction_date", label: "Auction date", type: "date"},
      {name: "region.missing_hours_allowed", label: "Missing hours allowed, as 5%", type: "text", size: 8, isInput: true}],
  },
  simulate: {
    title: "Simulate",
    about: "Clears the chosen auction many times under random shocks. If a pending filing is counted, it is compared with the rules without it.",
    usesChosenAuction: true,
    fields: [
      number("draws", "Draws", 200), number("seed", "Seed", 1), number("supply_sd", "Spread of supply", "3%"),
      number("demand_sd", "Spread of demand", "2%"), number("import_sd", "Spread of imports", "10%")],
  },
  reconcile: {
    title: "Reconcile PJM's workbooks",
    about: "Lists each figure that PJM posted and that the rules do not give.",
    fields: [{name: "workbook", label: "Planning parameters", required: true}, {name: "results", label: "Auction results"}],
  },
};
