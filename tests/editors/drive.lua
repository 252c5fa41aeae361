-- Uses the documented set-up as a person would, and writes what Neovim then shows to $REPORT.
local report = {}

local function wait(what, ready)
  assert(vim.wait(60000, ready, 50), "never came: " .. what)
end

local function client()
  local _, first = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
  return first
end

local function drive()
  vim.cmd("edit words/tea.pat")
  local buffer = vim.api.nvim_get_current_buf()
  report.type = vim.bo.filetype
  wait("a diagnostic", function() return #vim.diagnostic.get(buffer) > 0 end)
  report.root = client().config.root_dir
  for _, found in ipairs(vim.diagnostic.get(buffer)) do
    if found.code == "unknown-feature" then
      report.marked = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
    end
  end

  vim.cmd("%s/semm/sem/")
  wait("no diagnostic", function() return #vim.diagnostic.get(buffer, { severity = 1 }) == 0 end)
  vim.cmd("normal G$K")
  wait("a hover", function() return #vim.api.nvim_list_wins() > 1 end)
  local float = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
  report.hover = table.concat(vim.api.nvim_buf_get_lines(float, 0, -1, false), "\n")

  local range = { start = { line = 1, character = 0 }, ["end"] = { line = 9, character = 0 } }
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, range = range }
  report.hints = #(assert(client().request_sync("textDocument/inlayHint", params, 60000, buffer)).result or {})

  report.shared = {}
  for _, file in ipairs({ "table.fdt", "bunkei.toml", "last.postgen.xml" }) do
    vim.cmd("hide edit " .. file)
    if vim.lsp.buf_is_attached(vim.api.nvim_get_current_buf(), client().id) then table.insert(report.shared, file) end
  end
  vim.fn.writefile({ vim.fn.json_encode(report) }, vim.env.REPORT)
end

local ok, fault = pcall(drive)
if not ok then io.stderr:write(tostring(fault)) end
vim.cmd(ok and "qall!" or "cquit!")
