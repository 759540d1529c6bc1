-- Attaches the server to the open buffer, runs the test's steps, and writes their result as JSON.
local messages = {}
local client = vim.lsp.start_client({
  name = "jlformat",
  cmd = { vim.env.NODE, vim.env.JLFORMAT, "lsp" },
  root_dir = vim.fn.getcwd(),
  handlers = {
    ["window/showMessage"] = function(_, params)
      table.insert(messages, params.message)
    end,
  },
})

local editor = { messages = messages }

function editor.wait_for(condition)
  assert(vim.wait(30000, condition, 10), "timed out")
end

-- Neovim 0.8 replaced formatting_sync with format.
function editor.format()
  if vim.lsp.buf.format then
    vim.lsp.buf.format({ timeout_ms = 30000 })
  else
    vim.lsp.buf.formatting_sync(nil, 30000)
  end
end

function editor.format_lines(first, last)
  local params = vim.lsp.util.make_formatting_params()
  params.range = { start = { line = first - 1, character = 0 }, ["end"] = { line = last, character = 0 } }
  local response = vim.lsp.buf_request_sync(0, "textDocument/rangeFormatting", params, 30000)[client]
  vim.lsp.util.apply_text_edits(response.result, vim.api.nvim_get_current_buf(), "utf-16")
end

local ok, result = pcall(function()
  vim.cmd("setlocal filetype=julia shiftwidth=4 expandtab")
  vim.lsp.buf_attach_client(0, client)
  editor.wait_for(function()
    return next(vim.lsp.get_client_by_id(client).server_capabilities or {}) ~= nil
  end)
  return loadstring("local editor = ...\n" .. vim.env.STEPS)(editor)
end)
io.stdout:write(vim.fn.json_encode({ ok = ok, result = result }))
vim.cmd("qall!")
