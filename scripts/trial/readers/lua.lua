-- For each path on standard input, prints the file's byte code, which holds the values of its strings.
for path in io.lines() do
  local chunk = loadfile(path, "t")
  if chunk then
    local code = string.dump(chunk, true):gsub('[%c"\\\128-\255]', function(byte)
      return ("\\u%04x"):format(byte:byte())
    end)
    print('{"values":["' .. code .. '"]}')
  else
    print("null")
  end
end
