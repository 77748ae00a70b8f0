-- Pandoc filters that fill the API reference, and suit the README to GitHub.

-- The entries are read from the docstrings at every build, so they cannot go stale.
local function insert_api_entries(block)
  if not block.text:match("^<!%-%- API entries %-%->") then return nil end
  local script = quarto.project.directory .. "/../tools/api_reference.py"
  return pandoc.read(pandoc.pipe("python", { "-X", "utf8", script }, ""), "markdown-smart").blocks
end

-- The README lies one folder above the notebooks.
local function link_into_nbs(link)
  if link.target:match("^[%w_/]+%.ipynb") then link.target = "nbs/" .. link.target end
  return link
end

local function show_alt_text(image)
  return pandoc.Image(image.attributes["fig-alt"] or image.caption, image.src)
end

local function add_tagline(document)
  document.blocks:insert(1, pandoc.BlockQuote(pandoc.Para(document.meta.description)))
  return document
end

if quarto.doc.is_format("gfm") then
  return { { Link = link_into_nbs, Image = show_alt_text, Pandoc = add_tagline } }
end
return { { RawBlock = insert_api_entries } }
