-- Edits parts/stool.groovy with Neovim's own commands, and writes what it showed to seen.json.
local seen = { completed = {} }

local function await(what, condition)
  assert(vim.wait(120000, condition, 20), 'there was no ' .. what)
end

local function diagnostics()
  await('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  return vim.tbl_map(function(each) return each.lnum + 1 .. ': ' .. each.message end, vim.diagnostic.get(0))
end

vim.cmd('filetype on')
vim.lsp.config('amalgam', {
  settings = { amalgam = { runOnSave = true } },
  on_exit = function(status) seen.status = status end,
})
vim.cmd.edit('parts/stool.groovy')
seen.typed = diagnostics()
local client = vim.lsp.get_clients()[1]

local function ask(method, line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  return client:request_sync('textDocument/' .. method, params, 120000, vim.api.nvim_get_current_buf()).result
end

vim.api.nvim_win_set_cursor(0, { 2, 0 })
vim.lsp.buf.code_action({ apply = true })
await('quick fix', function() return vim.bo.modified and #vim.diagnostic.get(0) == 0 end)
seen.mended = vim.fn.getline(2)

seen.hover = ask('hover', 2, 3).contents.value
local lines, marked = vim.lsp.util.convert_signature_help_to_markdown_lines(ask('signatureHelp', 2, 13), 'groovy')
seen.argument = lines[marked[1] + 1]:sub(marked[2] + 1, marked[4])

vim.o.virtualedit = 'onemore'
for _, case in ipairs({ { 'box(1).faces().hi', 'highest' }, { 'extrude(5, ta', 'taper:' }, { "linearBearing('L", 'LM8UU' } }) do
  vim.fn.setline(3, case[1])
  local item = vim.iter(ask('completion', 3, #case[1])):find(function(each) return each.label == case[2] end)
  vim.lsp.util.apply_text_edits({ item.textEdit }, vim.api.nvim_get_current_buf(), client.offset_encoding)
  table.insert(seen.completed, vim.fn.getline(3))
end
vim.cmd('3delete')

vim.cmd.write()
await('run', function()
  return vim.iter(vim.diagnostic.get(0)):any(function(each) return each.source == 'amalgam run' end)
end)
seen.saved = diagnostics()

vim.api.nvim_win_set_cursor(0, { 2, 25 })
vim.lsp.buf.definition()
await('jump', function() return vim.fn.expand('%:t') ~= 'stool.groovy' end)
seen.definition = vim.fn.expand('%:t') .. ':' .. vim.fn.line('.')

client:stop()
await('exit', function() return seen.status ~= nil end)
vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
